import type { StandardSchemaV1 } from '@standard-schema/spec';
import { createIncrementalCheck, type IncrementalCheck } from '../../schema/seam/incremental';
import type { Segment } from '../../schema/seam/path';
import { fromText } from '../../schema/text/from-text';
import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import type { FieldError, FieldValues } from '../types';
import { andThen, resolverJudge } from '../validation/judges';
import { followVerdict } from '../validation/reveal';
import type { Eventually } from '../validation/rules';
import { type Judge, type Occasion, type Verdict, WholeCheck } from '../validation/whole-check';
import { errorOfIssues, findingsOfIssues, slotForIssues } from './issues';
import { asOwnSchema, type OwnSchema } from './schema-shape';

/** What our `yupResolver` tells a form, so that the form can check its schema path by path. */
interface ResolverSchema {
  schema: object;
  schemaOptions: { context?: unknown; strict?: boolean; abortEarly?: unknown } | undefined;
  raw: boolean | undefined;
}

export const resolverSchemas: WeakMap<object, ResolverSchema> = /* @__PURE__ */ new WeakMap();

interface Setup {
  schema: OwnSchema;
  validateOptions: { context: unknown; strict?: boolean };
  raw?: boolean | undefined;
}

/** The form's Formwright schema and the options to run it with. Undefined where it must run whole, or is foreign. */
function readSetup({ options }: FormStore): Setup | undefined {
  const { resolver, context, messages, locale, shouldUseNativeValidation } = options;
  const schema = asOwnSchema(options.schema);
  if (schema) {
    // A field stops at its first failure, so a server is never asked about a value that a cheap rule refuses.
    const validateOptions = {
      abortEarly: options.criteriaMode !== 'all' && 'field',
      context,
      ...(messages && { messages }),
    };
    return { schema: fromText(schema as never, { locale }), validateOptions };
  }
  const given = resolver && !options.schema && !shouldUseNativeValidation ? resolverSchemas.get(resolver) : undefined;
  const own = asOwnSchema(given?.schema);
  if (!own || given?.schemaOptions?.abortEarly) return undefined;
  return {
    schema: own,
    validateOptions: { abortEarly: false, ...given?.schemaOptions, context } as never,
    raw: given?.raw,
  };
}

/** All that a verdict depends on besides the values. Objects are spread, since programs write them inline. */
function readInputs({ options }: FormStore): unknown[] {
  const { schema, resolver, locale, criteriaMode, context, messages } = options;
  const given = resolver && resolverSchemas.get(resolver);
  const spread = [context, messages, given?.schemaOptions].flatMap((part) => Object.entries(part ?? {}).flat());
  return [locale, schema, given?.schema, given?.raw, criteriaMode, ...spread];
}

function schemaJudge(store: FormStore): Judge {
  const judgeByResolver = resolverJudge(store);
  return (values, occasion): Eventually<Verdict> => {
    const { schema } = store.options;
    if (!schema) return judgeByResolver(values, occasion);
    const setup = readSetup(store);
    const outcome: Eventually<Partial<StandardSchemaV1.FailureResult> & { value?: unknown; data?: unknown }> = setup
      ? setup.schema.safeValidate(values, setup.validateOptions)
      : schema['~standard'].validate(values);
    return andThen(outcome, (result) => ({
      findings: findingsOfIssues(store, result.issues ?? []),
      output: setup ? result.data : result.value,
    }));
  };
}

/** The check of `schema` or `resolver`. A Formwright schema re-runs only what a change reaches; others run whole. */
export class SchemaCheck extends WholeCheck {
  #inputs: unknown[] = [];
  /** The options that the inputs were read from. */
  #options: object | undefined;
  #setup: Setup | undefined;
  #engine: IncrementalCheck | undefined;
  #rechecks = 0;
  /** Errors reported during the current `recheck`. They are applied together, so none flickers. */
  #reported: Map<FieldNode, FieldError | undefined> | undefined;

  constructor(store: FormStore) {
    super(store, schemaJudge(store));
  }

  /** Whether the schema, its context or its messages have changed since it last ran. */
  hasNewInputs(): boolean {
    const inputs = readInputs(this.store);
    return (
      inputs.length !== this.#inputs.length || inputs.some((input, index) => !Object.is(input, this.#inputs[index]))
    );
  }

  override isPending(node: FieldNode): boolean {
    if (!this.#engine) return super.isPending(node);
    if (this.pending.size === 0) return false;
    // With a resolver an edit may show its group's error, so it waits for that too.
    const waitsForGroup = !this.store.options.schema && !!node.parent && this.pending.has(node.parent);
    return waitsForGroup || this.store.validating.has(node);
  }

  override refresh(occasion: Occasion): void {
    if (this.#prepare()) this.#recheck();
    else super.refresh(occasion);
  }

  override submit(values: FieldValues): Eventually<Verdict> {
    const { store } = this;
    const setup = this.#prepare();
    if (!setup) return super.submit(values);
    const { version } = store;
    this.changed.add(store.root);
    const running = this.#recheck();
    const rechecks = this.#rechecks;
    const conclude = (): Eventually<Verdict> => {
      // The engine has moved on to newer values, so the submitted ones need a run of their own.
      if (version !== store.version || rechecks !== this.#rechecks) {
        return this.run(values, { nodes: [store.root], eventType: 'submit' });
      }
      const findings = this.found.within(store.root);
      const output = setup.raw || findings.size > 0 ? values : this.#engine?.output(values);
      return andThen(output, (settled) => ({ findings, output: settled }));
    };
    return running ? running.then(conclude) : conclude();
  }

  override restart(): void {
    this.#engine?.dispose();
    this.#engine = undefined;
    this.#inputs = [];
    this.#options = undefined;
    this.#rechecks++;
    super.restart();
  }

  /** Starts afresh if the inputs are new. Returns the set-up if the check is incremental. */
  #prepare(): Setup | undefined {
    const { store } = this;
    // A context may be changed in place, but nothing else is new unless the options are.
    const isSettled = store.options === this.#options && !store.options.context;
    const isNew = !isSettled && this.hasNewInputs();
    if (isNew) this.restart();
    this.#options = store.options;
    if (!isNew) return this.#engine && this.#setup;
    this.#inputs = readInputs(store);
    this.#setup = readSetup(store);
    if (!this.#setup) return undefined;
    this.#engine = createIncrementalCheck(this.#setup.schema, this.#setup.validateOptions, {
      onIssues: (path, issues) => {
        const node = store.root.at(path);
        const slot = slotForIssues(store, node);
        // An array's error changes its place when the array gets its first row.
        if (slot.key === 'root' && node.parent) this.#report(node, undefined);
        else if (Array.isArray(store.values.peek(node))) this.#report(node.child('root'), undefined);
        this.#report(slot, errorOfIssues(issues, store.options.criteriaMode === 'all'));
      },
      onPending: (path, isPending) => {
        this.setPending(store.root.at(path), isPending);
        store.schedule();
      },
    });
    if (this.#engine) this.#reported = new Map([...this.found.own.keys()].map((slot) => [slot, undefined]));
    return this.#engine && this.#setup;
  }

  #report(slot: FieldNode, error: FieldError | undefined): void {
    if (this.#reported) this.#reported.set(slot, error);
    else if (this.found.set(slot, error)) {
      followVerdict(this.store, slot);
      this.store.schedule();
    }
  }

  #recheck(): Promise<void> | undefined {
    const paths: Segment[][] = [];
    for (const { path } of this.changed) paths.push(path);
    const reported = this.#reported ?? new Map();
    this.changed = new Set();
    this.#rechecks++;
    this.#reported = reported;
    const running = this.#engine?.recheck(this.store.values.data, paths);
    this.#reported = undefined;
    for (const [slot, error] of reported) if (this.found.set(slot, error)) followVerdict(this.store, slot);
    return running ?? undefined;
  }
}
