import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Schema } from '../schema';
import { Foreign } from '../structures/foreign';
import type { Structure } from '../traversal/plan';
import { isAnything } from '../type-checks';
import { Validator } from '../validator';

type StandardSpec = { standard: StandardSchemaV1 };

/** Another library's schema as one of ours, of type `standard`. The other schema is `spec.standard`. */
class StandardSchema extends Schema {
  constructor(standard: StandardSchemaV1) {
    super({ type: 'standard', check: isAnything });
    Object.assign(this.spec, { standard, nullable: true });
  }

  override createStructure(): Structure {
    // The other schema decides about `undefined`, unless `partial()` has made this one optional.
    return new Foreign((this.spec as unknown as StandardSpec).standard, !!this.gates.optionality);
  }
}

/** Wraps another library's schema. Ours, and whatever is no schema, are returned as they are. */
export function adopt(member: unknown): any {
  const isForeign = !(member instanceof Validator) && !!(member as StandardSchemaV1 | undefined)?.['~standard'];
  return isForeign ? new StandardSchema(member as StandardSchemaV1) : member;
}
