import type { AnySchema } from '../schema';
import type { Refusal as Explanation, Reader } from '../seam/reader';
import { booleanNotation } from './boolean-notation';
import { dateNotation } from './date-notation';
import { numberNotation } from './number-notation';
import { toPlainText } from './plain-text';
import { type Notation, type Refusal, textMessages } from './refusal';

type Scalar = 'number' | 'date' | 'boolean';

/** Longer than any number or date, and short enough that no pattern can be kept busy. */
const longestText = 400;

function isScalar(type: string): type is Scalar {
  return type === 'number' || type === 'date' || type === 'boolean';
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

/** Reads values as people type them in a locale. */
export function createTextReader(tag: string | undefined): Reader {
  const locale = supportedLocale(tag);
  const notations: { [Type in Scalar]?: Notation<unknown> } = { boolean: booleanNotation };

  function notationOf(type: Scalar): Notation<unknown> {
    notations[type] ??= (type === 'date' ? dateNotation : numberNotation)(locale);
    return notations[type];
  }

  /** The value, or as a string, the name of the refusal. */
  function readScalar(text: string, type: Scalar): unknown {
    return text.length > longestText ? type : notationOf(type).read(toPlainText(text));
  }

  /** `literal`, `enumOf` and `mixed().oneOf` have no coercion, so text is matched with the choices themselves. */
  function readChoice(text: string, schema: AnySchema): unknown {
    const choices = (schema.gates.oneOf?.constraint as { values: unknown[] } | undefined)?.values;
    if (!choices || choices.includes(text)) return text;
    const readings = [readScalar(text, 'number'), readScalar(text, 'boolean')];
    return readings.find((reading) => typeof reading !== 'string' && choices.includes(reading)) ?? text;
  }

  function read(value: unknown, schema: AnySchema): unknown {
    const { type } = schema;
    // Coercion would take the first of several values and drop the rest.
    if (typeof value !== 'string') return Array.isArray(value) && isScalar(type) ? Number.NaN : value;
    // Another library's schema is marked nullable only so that it can judge null for itself.
    if (!value.trim()) return schema.spec.nullable && type !== 'standard' ? null : undefined;
    if (type === 'string') return value;
    if (type === 'array' || type === 'tuple') return splitsText(value, schema) ? value : [value];
    if (!isScalar(type)) return readChoice(value, schema);
    const reading = readScalar(value, type);
    return typeof reading === 'string' ? Number.NaN : reading;
  }

  function explain(original: unknown, { type }: AnySchema): Explanation | undefined {
    if (Array.isArray(original) && original.length > 1 && (type === 'string' || isScalar(type))) {
      return { name: 'repeated', message: textMessages.repeated };
    }
    if (typeof original !== 'string' || !isScalar(type)) return undefined;
    const name = readScalar(original, type);
    if (typeof name !== 'string') return undefined;
    return { name, message: textMessages[name as Refusal], params: { example: notationOf(type).example } };
  }

  return { read, explain };
}
