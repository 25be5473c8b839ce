import type { AnySchema } from '../schema';
import { allowedValuesOf } from '../seam/choices';
import type { Refusal as Explanation, TextReader } from '../seam/reader';
import { booleanNotation } from './boolean-notation';
import { dateNotation } from './date-notation';
import { type Notation, type NotationFactory, readWith } from './notation';
import { numberNotation } from './number-notation';
import { type Refusal, textMessages } from './refusal';

function notationFactoryOf({ type, spec }: AnySchema): NotationFactory | undefined {
  const own = (spec as { notation?: NotationFactory } | undefined)?.notation;
  if (own || type === 'number') return own ?? numberNotation;
  if (type === 'date') return dateNotation;
  return type === 'boolean' ? booleanNotation : undefined;
}

/** Whether a schema's value differs from the text that stands for it, as a number's does and a string's does not. */
export function readsText(schema: AnySchema): boolean {
  const isRead = (choice: unknown): boolean => typeof choice === 'number' || typeof choice === 'boolean';
  return !!notationFactoryOf(schema) || !!allowedValuesOf(schema)?.some(isRead);
}

/** A transform may split text, as `json()` does, or may expect an array. Trying the transforms tells which. */
function splitsText(text: string, schema: AnySchema): boolean {
  try {
    const { transforms } = schema;
    return Array.isArray(transforms.reduce<unknown>((value, step) => step.call(schema, value, text, schema, {}), text));
  } catch {
    return false;
  }
}

/** For a tag that it does not know, Intl would use the host's locale, which would be a guess. */
export function supportedLocale(locale: string | undefined): string | undefined {
  try {
    return locale ? Intl.NumberFormat.supportedLocalesOf(locale)[0] : undefined;
  } catch {
    throw new RangeError(`"${locale}" is not a language tag, such as "de" or "en-GB".`);
  }
}

/** Reads values as people type them in a locale, and writes them so. */
export function createTextReader(tag: string | undefined): TextReader {
  const locale = supportedLocale(tag);
  const notations = new WeakMap<NotationFactory, Notation<unknown, string>>();

  function notationOf(factory: NotationFactory): Notation<unknown, string> {
    if (!notations.has(factory)) notations.set(factory, factory(locale));
    return notations.get(factory) as Notation<unknown, string>;
  }

  function valueBy(factory: NotationFactory, text: string): unknown {
    const reading = readWith(notationOf(factory), text);
    return typeof reading === 'string' ? Number.NaN : reading.value;
  }

  /** `literal`, `enumOf` and `mixed().oneOf` have no coercion, so text is matched with the choices themselves. */
  function readChoice(text: string, choices: unknown[] = []): unknown {
    if (!choices.length || choices.includes(text)) return text;
    const values = [valueBy(numberNotation, text), valueBy(booleanNotation, text)];
    return choices.find((choice) => values.some((value) => value === choice)) ?? text;
  }

  function read(value: unknown, schema: AnySchema): unknown {
    // Coercion would take the first of several values and drop the rest.
    if (typeof value !== 'string') return Array.isArray(value) && notationFactoryOf(schema) ? Number.NaN : value;
    const { type } = schema;
    // Another library's schema is marked nullable only so that it can judge null for itself.
    if (!value.trim()) return schema.spec.nullable && type !== 'standard' ? null : undefined;
    if (type === 'string') return value;
    if (type === 'array' || type === 'tuple') return splitsText(value, schema) ? value : [value];
    const factory = notationFactoryOf(schema);
    return factory ? valueBy(factory, value) : readChoice(value, allowedValuesOf(schema));
  }

  function explain(original: unknown, schema: AnySchema): Explanation | undefined {
    const factory = notationFactoryOf(schema);
    if (Array.isArray(original) && original.length > 1 && (factory || schema.type === 'string')) {
      return { name: 'repeated', message: textMessages.repeated };
    }
    if (typeof original !== 'string' || !factory) return undefined;
    const notation = notationOf(factory);
    const name = readWith(notation, original);
    if (typeof name !== 'string') return undefined;
    return {
      name,
      message: notation.messages?.[name] ?? textMessages[name as Refusal],
      params: { ...notation.params },
    };
  }

  function show(value: unknown, schema: AnySchema): string {
    const isDate = value instanceof Date;
    if (value == null || Number.isNaN(isDate ? +value : value)) return '';
    let factory = notationFactoryOf(schema);
    if (!(factory && schema.isType(value))) {
      // A choice or a union's value goes by its own type.
      factory = isDate ? dateNotation : undefined;
      if (typeof value === 'number' && schema.type !== 'string') factory = numberNotation;
    }
    return (factory && notationOf(factory).show?.(value)) ?? String(value);
  }

  return { read, explain, show };
}
