import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { AnySchema, Reader } from '../../schema/seam/reader';
import { createTextReader } from '../../schema/text/text-reader';
import type { ReadonlyMarks } from '../tree/marks';
import type { FieldNode } from '../tree/node';
import { andThen, copyData, type Eventually, isContainer } from '../tree/plain-data';
import type { UnreadText } from '../tree/tree';
import type { FieldError, FieldValues } from '../types';
import type { Findings } from '../validation/docket';
import type { Occasion, Verdict } from '../validation/judge';
import { IncrementalJudge, type Setup, spread } from './incremental-judge';
import { type AnyIssue, groupBy, hasHadRow, nodeOfIssue } from './issues';
import { asOwnSchema } from './own-schema';
import { withoutAbandoned } from './schema-shape';

interface Outcome {
  issues?: readonly AnyIssue[] | undefined;
  data?: unknown;
  value?: unknown;
}

/**
 * A view of a value with each unread text in its place. The schema then says why the text was refused, in the words
 * and the language of its other messages, and a transform of its own may still make sense of it.
 */
function withUnreadText(value: unknown, node: FieldNode | undefined, unread: ReadonlyMarks<UnreadText>): unknown {
  if (!node || !unread.has(node)) return value;
  if (!isContainer(value)) return unread.get(node) ?? value;
  return new Proxy(value, {
    get: (target, key): unknown =>
      withUnreadText(Reflect.get(target, key), typeof key === 'string' ? node.find(key) : undefined, unread),
  });
}

/** Blank text is absent, and the fields of a branch that the user has left are neither checked nor submitted. */
function createFormReader(locale: string | undefined, context: unknown): Reader {
  const { read, explain } = createTextReader(locale);
  return {
    explain,
    read: (value, schema) =>
      read(schema.type === 'union' ? withoutAbandoned(schema, { value, context }) : value, schema),
  };
}

/** Judges a form by its `schema`: a Formwright schema path by path, and any other Standard Schema whole. */
export class SchemaJudge extends IncrementalJudge {
  protected judge(values: FieldValues): Eventually<Verdict> {
    const { root } = this.court.tree;
    const setup = this.readSetup();
    const outcome: Eventually<Outcome> = setup
      ? setup.schema.clone({ reader: setup.reader }).safeValidate(values, setup.validateOptions)
      : (this.readOptions().schema as StandardSchemaV1)['~standard'].validate(values);
    return andThen(outcome, ({ issues = [], data, value }) => {
      const findings: Findings = new Map();
      for (const [slot, group] of groupBy(issues, (issue) => this.slotFor(nodeOfIssue(root, issue)))) {
        findings.set(slot, this.errorOf(slot, group) as FieldError);
      }
      return { findings, output: setup ? data : value };
    });
  }

  protected readInputs(): unknown[] {
    const { schema, locale, criteriaMode, context, messages } = this.readOptions();
    return [schema, locale, criteriaMode, ...spread(context, messages)];
  }

  protected readSetup(): (Setup & { schema: AnySchema }) | undefined {
    const { schema, locale, criteriaMode, context, messages } = this.readOptions();
    const own = asOwnSchema(schema);
    // A field stops at its first failure, so a server is never asked about a value that a cheap rule refuses.
    const abortEarly = criteriaMode !== 'all' && 'field';
    const validateOptions = { abortEarly, context, ...(messages && { messages }) } as const;
    return own && { schema: own, validateOptions, reader: createFormReader(locale, context) };
  }

  protected slotFor(node: FieldNode): FieldNode {
    return !node.parent || node.tenant?.isArray || hasHadRow(node) ? node.child('root') : node;
  }

  protected override liveValues(): unknown {
    const { root, unread } = this.court.tree;
    return withUnreadText(super.liveValues(), root, unread);
  }

  protected override asChecked(values: FieldValues): FieldValues {
    const { root, unread } = this.court.tree;
    return unread.has(root) ? (copyData(withUnreadText(values, root, unread)) as FieldValues) : values;
  }

  /** A test may call a server, so it runs for its own field's sake, and not because another was touched. */
  protected override isWanted(node: FieldNode, { open }: Occasion): boolean {
    const isAsked = open.some(({ nodes, scope }) =>
      nodes.some((asked) => node.contains(asked) || (scope !== 'rows' && asked.contains(node))),
    );
    return isAsked || !!this.court.validation.policy.follows?.(node);
  }
}
