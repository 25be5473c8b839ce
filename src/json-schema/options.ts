import type { JSONSchemaTarget } from './dialect';
import type { Unsupported } from './unsupported';

/** Options of `toJSONSchema`. */
export type JSONSchemaOptions = {
  /** The version to write. The default is `'draft-2020-12'`. */
  target?: JSONSchemaTarget;
  /** `'input'`, the default, describes the JSON that is valid with no coercion; `'output'`, what validation returns. */
  io?: 'input' | 'output';
  /**
   * What to do about a part that cannot be expressed. `'throw'`, the default, throws a `JSONSchemaError`. `'omit'`
   * leaves it out. A function leaves it out too, and is told of each.
   */
  unsupported?: 'throw' | 'omit' | ((part: Unsupported) => void);
  /** The values for `$name` in conditions and refs. */
  context?: object;
};
