import type { AnySchema } from '../schema';
import type { ISchema } from '../typing/contract';
import { createTextReader } from './text-reader';

/** Options for {@link fromText}. */
export interface FromTextOptions {
  /** A language tag, such as `de` or `en-GB`. With none, text that two locales would read differently is refused. */
  locale?: string | undefined;
}

/**
 * The same schema, reading its values as people type them: blank text is absent, a lone value fills an array, and
 * numbers, dates and booleans are read as the locale writes them, or refused. It never guesses.
 *
 * @example
 * fromText(number(), { locale: 'de' }).validateSync('1.234,5'); // 1234.5
 */
export function fromText<TSchema extends ISchema<unknown>>(schema: TSchema, options: FromTextOptions = {}): TSchema {
  return (schema as unknown as AnySchema).clone({ reader: createTextReader(options.locale) }) as unknown as TSchema;
}
