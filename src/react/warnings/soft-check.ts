import type { StandardSchemaV1 } from '@standard-schema/spec';
import { attempt } from '../../form/judges/attempt';
import { spread } from '../../form/judges/incremental-judge';
import { type AnyIssue, groupBy, nodeOfIssue } from '../../form/judges/issues';
import { asOwnSchema } from '../../form/judges/own-schema';
import type { Core } from '../../form/methods/core';
import { Marks, type ReadonlyMarks } from '../../form/tree/marks';
import type { FieldNode } from '../../form/tree/node';
import { isPromise, isSameList } from '../../form/tree/plain-data';
import type { UseFormProps } from '../../form/types';
import { createIncrementalCheck, type IncrementalCheck } from '../../schema/seam/incremental';
import type { Segment } from '../../schema/seam/path';
import { createTextReader } from '../../schema/text/text-reader';

type Issues = readonly AnyIssue[];

export interface SoftCheckListener {
  /** Whether to run now the tests at a node that may call the program. */
  isWanted(node: FieldNode): boolean;
  /** The issues at a node are new, or its check has ended. */
  changed(node: FieldNode): void;
}

/** Keeps a schema's issues for the values below a node: path by path if the schema is Formwright's, or else whole. */
export class SoftCheck {
  readonly issues: ReadonlyMarks<Issues>;
  readonly #issues: Marks<Issues>;
  readonly #pending: Marks<true>;
  readonly #core: Core;
  readonly #base: FieldNode;
  readonly #schema: StandardSchemaV1;
  readonly #listener: SoftCheckListener;
  readonly #inputs: unknown[];
  readonly #engine: IncrementalCheck | undefined;
  readonly #changed: Set<FieldNode>;
  /** The issues that were found with no waiting. */
  readonly #quick = new WeakSet<Issues>();
  #isRechecking = false;
  #running: unknown;

  constructor(core: Core, base: FieldNode, schema: StandardSchemaV1, listener: SoftCheckListener) {
    const { locale, criteriaMode, context, messages } = core.options as UseFormProps;
    this.#core = core;
    this.#base = base;
    this.#listener = listener;
    // Issues may hold any value in their params, so they are not compared by content.
    this.issues = this.#issues = new Marks(core.tree.dispatcher, { isSame: Object.is });
    this.#pending = new Marks(core.tree.dispatcher);
    this.#changed = new Set([base]);
    this.#inputs = this.#inputsWith(schema);
    // A form without a Formwright schema holds text, and blank text is absent in any form.
    const own = asOwnSchema(schema)?.clone({ reader: createTextReader(locale) });
    const options = { abortEarly: criteriaMode !== 'all' && 'field', context, ...(messages && { messages }) } as const;
    this.#schema = own ?? schema;
    this.#engine =
      own &&
      createIncrementalCheck(own, options, {
        onIssues: (path, issues) => this.#record(base.at(path), issues),
        onPending: (path, isPending) => {
          this.#pending.set(base.at(path), isPending || undefined);
          if (!isPending) listener.changed(base.at(path));
        },
        isWanted: (path) => listener.isWanted(base.at(path)),
      });
  }

  get isBusy(): boolean {
    return !!this.#running || this.#pending.has(this.#base);
  }

  isPending(node: FieldNode): boolean {
    return !!this.#running || !!this.#pending.get(node);
  }

  /** Whether a node has issues that took no waiting to find, so that looking again asks no server. */
  failsQuickly(node: FieldNode): boolean {
    return this.#quick.has(this.#issues.get(node) ?? []);
  }

  /** Whether it checks by this schema, and by the form's present locale, messages and context. */
  isFor(schema: StandardSchemaV1): boolean {
    return isSameList(this.#inputsWith(schema), this.#inputs);
  }

  /** The value at a node is new, so nothing that is being checked there counts. */
  noteWrite(node: FieldNode): void {
    this.#changed.add(node);
    if (this.#pending.has(this.#base)) this.#engine?.abort(this.#pathOf(node));
  }

  /** Checks what has changed, and what was held back at the `asked` nodes. */
  run(asked: FieldNode[]): void {
    const changed = [...this.#changed].map((node) => this.#pathOf(node));
    const engine = this.#engine;
    this.#changed.clear();
    for (const node of asked) engine?.askFor(this.#pathOf(node));
    this.#isRechecking = true;
    engine?.recheck(this.#core.tree.values.peek(this.#base) ?? {}, changed);
    this.#isRechecking = false;
    if (!engine && changed.length > 0) this.#runWhole();
  }

  stop(): void {
    this.#engine?.dispose();
    this.#running = undefined;
    this.#issues.replace(this.#base);
    this.#pending.replace(this.#base);
  }

  #inputsWith(schema: StandardSchemaV1): unknown[] {
    const { locale, criteriaMode, context, messages } = this.#core.options as UseFormProps;
    return [schema, locale, criteriaMode, ...spread(context, messages)];
  }

  #pathOf(node: FieldNode): Segment[] {
    return node.path.slice(this.#base.path.length);
  }

  #record(node: FieldNode, issues: Issues | undefined): void {
    if (issues && this.#isRechecking) this.#quick.add(issues);
    this.#issues.set(node, issues?.length ? issues : undefined);
    this.#listener.changed(node);
  }

  #runWhole(): void {
    const base = this.#base;
    const outcome = attempt<{ issues?: Issues | undefined }>(
      () => this.#schema['~standard'].validate(this.#core.tree.values.read(base) ?? {}),
      (error) => ({ issues: [{ type: 'exception', message: '', params: { error } }] }),
    );
    const finish = ({ issues = [] }: { issues?: Issues | undefined }): void => {
      if (this.#running !== outcome) return;
      this.#running = undefined;
      // Values that were written meanwhile wait for a run of their own.
      if (this.#changed.size > 0) return;
      const found = groupBy(issues, (issue) => nodeOfIssue(base, issue));
      for (const node of new Set([...this.#issues.within(base).keys(), ...found.keys()])) {
        this.#record(node, found.get(node));
      }
    };
    this.#running = outcome;
    if (isPromise(outcome)) outcome.then(finish);
    else finish(outcome);
  }
}
