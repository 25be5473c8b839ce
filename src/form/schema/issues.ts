import type { Segment } from '../../schema/seam/path';
import type { Findings, FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import { isObject } from '../tree/plain-data';
import type { FieldError } from '../types';
import { toException } from '../validation/exception';
import { toFieldError } from '../validation/rules';

/** An issue of ours, or of any Standard Schema. */
export interface AnyIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
  readonly type?: string | undefined;
  readonly params?: object | undefined;
}

export function nodeOfIssue(store: FormStore, { path = [] }: AnyIssue): FieldNode {
  return store.root.at(path.map((step) => String(isObject(step) ? step.key : step) as Segment));
}

/** One field's issues as its error. */
export function errorOfIssues(issues: readonly AnyIssue[], listsAll: boolean): FieldError | undefined {
  const thrown = issues.find(({ type, params }) => type === 'exception' && params && 'error' in params);
  if (thrown) return { ...toException((thrown.params as { error: unknown }).error), message: thrown.message };
  const failures = issues.map(({ type, message, code }: AnyIssue & { code?: string }): [string, string] => [
    type ?? code ?? 'custom',
    message,
  ]);
  return toFieldError(failures, listsAll);
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

function isEnrolled(node: FieldNode): boolean {
  if (node.order > 0) return true;
  for (const child of node.children?.values() ?? []) if (isEnrolled(child)) return true;
  return false;
}

/**
 * Where a node's own error is shown: an array's is under `root`. With a resolver that holds only once the array
 * has had a row, and the whole form's error is under the empty name, as `@hookform/resolvers` has it.
 */
export function slotForIssues({ options }: FormStore, node: FieldNode): FieldNode {
  if (!node.parent) return node.child(options.schema ? 'root' : '');
  const firstRow = node.children?.get('0');
  return (options.schema && node.field?.isArray) || (firstRow && isEnrolled(firstRow)) ? node.child('root') : node;
}

export function findingsOfIssues(store: FormStore, issues: readonly AnyIssue[]): Findings {
  const findings: Findings = new Map();
  for (const [node, group] of groupBy(issues, (issue) => nodeOfIssue(store, issue))) {
    findings.set(slotForIssues(store, node), errorOfIssues(group, store.options.criteriaMode === 'all') as FieldError);
  }
  return findings;
}
