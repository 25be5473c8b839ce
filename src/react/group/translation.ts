import type { Core } from '../../form/methods/core';
import { set } from '../../form/methods/path-access';
import type { FieldNode } from '../../form/tree/node';
import type { Names } from '../../form/tree/nodes';
import { isObject } from '../../form/tree/plain-data';
import type { FieldValues, FormState, RegisterOptions } from '../../form/types';
import type { FormStateKey } from '../../form/validation/form-state';
import { FormStateView } from '../binding/state-reader';
import { type Anchor, anchorsOf } from './anchors';

type State = FormState<FieldValues>;
type GetFieldState = (name: string, state?: State) => unknown;
type Validate = (value: unknown, values: FieldValues) => unknown;

/** Stands for a group that has no values, errors or flags, where a form would have an empty object. */
export const nothing: FieldValues = /* @__PURE__ */ Object.freeze({});

/** Keeps what is made of an object for as long as that lives, so that what was stable stays so. */
export function cached<From extends object, To>(make: (from: From) => To): (from: From) => To {
  const made = new WeakMap<From, To>();
  return (from) => {
    if (!made.has(from)) made.set(from, make(from));
    return made.get(from) as To;
  };
}

/** Turns a group's names into the form's, and the form's data into the group's, wherever the group is by now. */
export class Translation {
  readonly #anchor: Anchor;
  /** The form's `formState` behind each of the group's. */
  readonly #wholeStates = new WeakMap<State, State>();

  constructor(
    readonly core: Core,
    anchor: Anchor,
  ) {
    this.#anchor = anchor;
  }

  /** Where the group is, or where it was when its row was removed. */
  get node(): FieldNode {
    return this.#anchor.node.current;
  }

  get isRemoved(): boolean {
    return !anchorsOf(this.core.tree).locate(this.#anchor);
  }

  get values(): FieldValues {
    return (this.core.tree.values.read(this.node) ?? nothing) as FieldValues;
  }

  /** The form's name for one of the group's. No name stands for the group itself. */
  nameOf(name?: string): string {
    if (name !== undefined && typeof name !== 'string') {
      throw new TypeError(`A field's name must be a string such as "street", but got ${String(name)}.`);
    }
    return name ? `${this.node.name}.${name}` : this.node.name;
  }

  namesOf(names: Names | undefined): Names {
    return Array.isArray(names) ? names.map((name) => this.nameOf(name)) : this.nameOf(names as string | undefined);
  }

  /** Reads by the form's names. A group whose row has been removed has nothing under any name. */
  read(names: Names | undefined, read: (located: Names) => unknown): unknown {
    if (!this.isRemoved) return read(this.namesOf(names));
    return Array.isArray(names) ? names.map(() => undefined) : undefined;
  }

  /** `getFieldState` by the group's names. The `formState` that it may be given is the group's too. */
  withName(getFieldState: GetFieldState): GetFieldState {
    return (name, state) => {
      if (state && !(state instanceof FormStateView)) return getFieldState(name, state);
      return getFieldState(this.nameOf(name), state && this.#wholeStates.get(state));
    };
  }

  /** The group's name for one of the form's, if that lies within it. */
  relate(name: string | undefined): string | undefined {
    const { node, core } = this;
    const named = name === undefined ? undefined : core.tree.node(name);
    return (named && node.contains(named) && named.path.slice(node.path.length).join('.')) || undefined;
  }

  /** The group's part of something that is shaped like the form. */
  partOf(whole: unknown): FieldValues {
    return (this.node.valueIn(whole) ?? nothing) as FieldValues;
  }

  /** The `defaultValue` of a watch. For a list of names it is shaped like the form. */
  fallbackFor(names: Names | undefined, fallback: unknown): unknown {
    if (!names) return fallback ?? nothing;
    if (!Array.isArray(names) || fallback === undefined) return fallback;
    const whole = {};
    set(whole, this.node.name, fallback);
    return whole;
  }

  readonly rulesOf: (rules: RegisterOptions) => RegisterOptions = cached((rules) => {
    const { deps, validate } = rules;
    if (!deps && !validate) return rules;
    return {
      ...rules,
      ...(deps && { deps: this.namesOf(deps) }),
      ...(validate && { validate: this.#validatorsOf(validate) }),
    } as RegisterOptions;
  });

  /** A view of a `formState`, which reads from it only what is read from the view. */
  readonly stateOf: (state: State) => State = cached((state) => {
    const view = new FormStateView({
      core: this.core,
      readState: (key) => this.readState(state, key),
    }) as object as State;
    this.#wholeStates.set(view, state);
    return view;
  });

  readState(state: Partial<State>, key: FormStateKey): unknown {
    if (key === 'isDirty') return !!this.node.valueIn(state.dirtyFields);
    if (key === 'isValidating') return !!this.node.valueIn(state.validatingFields);
    const value = state[key];
    return isObject(value) ? this.partOf(value) : value;
  }

  readonly #validatorsOf: (validate: object) => object = cached((validate) =>
    typeof validate === 'function'
      ? (value: unknown, values: FieldValues): unknown => (validate as Validate)(value, this.partOf(values))
      : Object.fromEntries(Object.entries(validate).map(([type, each]) => [type, each && this.#validatorsOf(each)])),
  );
}
