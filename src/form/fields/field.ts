import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import { isEqual } from '../tree/plain-data';
import type { RefCallBack, RegisterOptions } from '../types';

/** An input, a select or a text area. A Controller or React Native may give something with only a few of its members. */
export type InputElement = HTMLInputElement;

const noOptions: RegisterOptions = {};

/** A registered name. It belongs to its row, and moves to another node when the row does. */
export class Field {
  /** The name as the program spelt it. */
  name: string;
  options: RegisterOptions = noOptions;
  elements: InputElement[] = [];
  /** How many refs, Controllers or field arrays hold the field now. */
  holders = 0;
  isMounted = false;
  isStale = false;
  /** Whether React writes the value to the screen. */
  isControlled = false;
  isArray = false;
  /** Whether the elements' default attributes were copied from the form, and so are no defaults of their own. */
  isMirrored = false;
  /** Whether the rows here have been arranged, so that the defaults no longer line up with them. */
  isArranged = false;
  /** The value of a controlled field when neither the values nor the defaults have one. */
  fallback: unknown;
  /** What the elements held when last written or read. */
  shown: unknown;
  /** The newest run of the rules, while it is pending. */
  check: PromiseLike<unknown> | undefined;
  /** A debounced check or a delayed error. */
  timer: ReturnType<typeof setTimeout> | undefined;
  ref: RefCallBack | undefined;
  handle: object | undefined;

  constructor(public node: FieldNode) {
    this.name = node.name;
  }
}

const builtInRules = ['required', 'min', 'max', 'minLength', 'maxLength', 'pattern', 'disabled'] as const;

export function hasRules({ options }: Field): boolean {
  return options !== noOptions && (!!options.validate || builtInRules.some((rule) => options[rule] !== undefined));
}

export function isLive(field: Field): boolean {
  return field.node.field === field;
}

export function isDisabled(store: FormStore, field: Field): boolean {
  return !!field.options.disabled || store.status.current.disabled;
}

export function fieldAt(store: FormStore, node: FieldNode): Field {
  store.enrol(node);
  node.field ??= new Field(node);
  return node.field;
}

function outdate(store: FormStore, field: Field): void {
  store.stale.add(field);
  store.schedule();
}

export function setMounted(store: FormStore, field: Field, isMounted: boolean): void {
  if (field.isMounted === isMounted || !isLive(field)) return;
  field.isMounted = isMounted;
  if (!isMounted) cancelCheck(store, field);
  outdate(store, field);
}

/**
 * Takes a field's newest options. An inline `validate` is new at every render and may itself cause one,
 * so a new function alone never starts a check.
 */
export function setOptions(store: FormStore, field: Field, options: RegisterOptions): void {
  const previous = field.options;
  if (options === previous) return;
  field.options = options;
  const mayHoldNewData = store.stateRenders.size === 0 || store.hasWatchRender;
  const hasNewRules =
    !options.validate !== !previous.validate || builtInRules.some((rule) => !isEqual(options[rule], previous[rule]));
  if (hasNewRules && (mayHoldNewData || !options.validate)) outdate(store, field);
  else if (hasNewRules || (mayHoldNewData && options.validate !== previous.validate)) store.suspects.add(field);
}

export function syncValidating(store: FormStore, node: FieldNode): void {
  const isPending = !!node.field?.check || store.checks.some((check) => check.pending.has(node));
  store.validating.set(node, isPending || undefined);
}

export function clearTimer(store: FormStore, field: Field): void {
  clearTimeout(field.timer);
  field.timer = undefined;
  store.debounced.delete(field);
}

/** Drops the field's pending result, debounced check and delayed error. */
export function cancelCheck(store: FormStore, field: Field): void {
  if (field.timer) clearTimer(store, field);
  if (!field.check) return;
  field.check = undefined;
  store.stale.add(field);
  syncValidating(store, field.node);
}

export function disposeField(store: FormStore, field: Field): void {
  cancelCheck(store, field);
  store.ruleErrors.set(field.node, undefined);
  store.stale.forget(field);
  store.suspects.delete(field);
  field.isMounted = false;
  field.node.field = undefined;
}

/** What an error's `ref` and a resolver's `fields` offer. A Controller's element is kept out of reach, as in RHF. */
export function publicRef(field: Field): InputElement {
  const [element] = field.elements;
  if (element && !field.isControlled) return element;
  field.handle ??= {
    name: field.name,
    focus: () => field.elements[0]?.focus?.(),
    select: () => field.elements[0]?.select?.(),
    setCustomValidity: (message: string) => field.elements[0]?.setCustomValidity?.(message),
    reportValidity: () => field.elements[0]?.reportValidity?.(),
  };
  return field.handle as InputElement;
}
