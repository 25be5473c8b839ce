import type { LocaleObject } from '../schema/messages/message-types';
import type { ISchema } from '../schema/typing/contract';
import type { Limits } from './limits';

/** Any of our schemas, a lazy one included. */
export type BoundarySchema = ISchema<unknown>;

/** Options for everything that checks data at a boundary. */
export interface ParseOptions {
  /** How the sender writes numbers and dates, as in `fromText`. It does not apply to JSON. */
  locale?: string | undefined;
  /** Messages for this call, such as a pack from `formwright/locales/de`. */
  messages?: LocaleObject | undefined;
  /** What `$name` references and custom tests see. */
  context?: object | undefined;
  /** Set it to false to keep the keys that the schema does not declare. */
  stripUnknown?: boolean | undefined;
  /** Checks JSON values as they are, with no coercion, defaults or stripping. */
  strict?: boolean | undefined;
  /** Every issue is gathered unless this says otherwise. */
  abortEarly?: boolean | 'field' | undefined;
  limits?: Partial<Limits> | undefined;
  /** Stops reading and validating; the call then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}
