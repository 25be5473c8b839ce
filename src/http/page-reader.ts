import type { AnySchema } from '../schema/schema';
import { allowedValuesOf } from '../schema/seam/choices';
import type { Reader, Refusal } from '../schema/seam/reader';
import { createTextReader, supportedLocale } from '../schema/text/text-reader';
import { localeEntryName } from './locale-entry';
import type { Entry } from './name-tree';

const ambiguity = '${path} is ambiguous: a point can mark decimals or thousands. Write it like ${example}';

function knownLocale(tag: unknown): string | undefined {
  try {
    return typeof tag === 'string' && tag.length <= 100 ? supportedLocale(tag) : undefined;
  } catch {
    // It is the sender's text, so it must not make the server throw.
    return undefined;
  }
}

/** The entries but for the one that names the page's locale, which `page` is given as they are read. */
export function* withoutLocaleEntry(entries: Iterable<Entry>, page: { locale?: string | undefined }): Iterable<Entry> {
  let isFound = false;
  for (const entry of entries) {
    if (isFound || entry[0] !== localeEntryName) yield entry;
    else {
      isFound = true;
      page.locale = knownLocale(entry[1]);
    }
  }
}

function isNumber(value: unknown): boolean {
  return typeof value === 'number' && !Number.isNaN(value);
}

/**
 * Reads a form that the browser sent by itself. Its text inputs hold what people typed, its number inputs and choices
 * hold what machines write, and nothing tells the two apart. So a number may be in either notation, and one that they
 * read differently, as German does 1.234, is refused.
 */
export function createPageReader(locale: string | undefined): Reader {
  const people = createTextReader(locale);
  const machine = createTextReader(undefined);

  function readings(value: unknown, schema: AnySchema): { value: unknown; isAmbiguous?: boolean } {
    const typed = people.read(value, schema);
    const written = typeof value === 'string' && value.includes('.') ? machine.read(value, schema) : typed;
    if (!isNumber(written) || written === typed) return { value: typed };
    const choices = allowedValuesOf(schema);
    if (choices && choices.includes(typed) !== choices.includes(written)) {
      return { value: choices.includes(typed) ? typed : written };
    }
    return isNumber(typed) ? { value: Number.NaN, isAmbiguous: true } : { value: written };
  }

  function explain(original: unknown, schema: AnySchema): Refusal | undefined {
    if (!readings(original, schema).isAmbiguous) return people.explain(original, schema);
    // A translation has the words for any text that is no number, with a well-written example.
    const refusal = people.explain('?', schema);
    return refusal && { ...refusal, message: ambiguity };
  }

  return { read: (value, schema) => readings(value, schema).value, explain };
}
