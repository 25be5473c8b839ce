import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import type { Field, InputElement } from './field';

const precedes = 2;

function elementOf({ elements }: Field): InputElement | undefined {
  return elements.find((element) => !element.disabled) ?? elements[0];
}

/** The element that comes first: by registration, as in RHF, or with a `schema` by position in the document. */
export function firstElement(store: FormStore, fields: Field[]): InputElement | undefined {
  let first: InputElement | undefined;
  for (const field of fields) {
    const element = elementOf(field);
    if (!element?.focus) continue;
    if (!first || (store.options.schema && element.nodeType && first.compareDocumentPosition?.(element) & precedes)) {
      first = element;
    }
  }
  return first;
}

export function focusNode(store: FormStore, node: FieldNode): InputElement | undefined {
  const element = firstElement(store, node.fields());
  element?.focus();
  return element;
}

/** Focuses the first field with an error among these nodes. Returns whether the focus arrived. */
export function focusError(store: FormStore, nodes: FieldNode[] = [store.root]): boolean {
  const invalid = nodes.flatMap((node) => node.fields()).filter(({ node }) => store.errors.has(node));
  const element = firstElement(store, invalid);
  element?.focus();
  return !!element && (element.matches?.(':focus-within') ?? true);
}

/** An input can be disabled while its form submits, or be in a panel that its error opens, so this may try twice. */
export function focusErrorSoon(store: FormStore): void {
  clearTimeout(store.focusTimer);
  if (!focusError(store)) store.focusTimer = setTimeout(() => focusError(store));
}

export function wantsErrorFocus({ options }: FormStore): boolean {
  return (options.shouldFocusError ?? true) && !options.shouldUseNativeValidation;
}
