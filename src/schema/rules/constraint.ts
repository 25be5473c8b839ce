/** A comparison, spelled as JavaScript spells it. */
export type Operator = '>=' | '<=' | '>' | '<' | '===';

/**
 * What a built-in rule demands, as plain data. The rule's test, its compiled code and its JSON Schema keywords are all
 * derived from this.
 */
export type Constraint =
  /** The value, or its `length` or `size`, against a limit: a number, a Date or a `ref`. */
  | { kind: 'bound'; measure: 'value' | 'length' | 'size'; operator: Operator; limit: unknown }
  | { kind: 'pattern'; regex: RegExp; allowsEmpty: boolean }
  | { kind: 'integer' }
  /** The values may be `ref`s. */
  | { kind: 'oneOf' | 'notOneOf'; values: readonly unknown[] }
  /** An object has only its declared keys. */
  | { kind: 'knownKeys' }
  /** The schema's own type check, and its `spec.optional` and `spec.nullable`. */
  | { kind: 'type' | 'optional' | 'nullable' }
  /** Anything else that depends on the value alone. Only the rule's test can tell. */
  | { kind: 'predicate' };
