import type { AnySchema } from '../schema/schema';
import { createTextReader } from '../schema/text/text-reader';
import { createFormReader } from './form-reader';

/** A form's text differs from a URL's in having checkboxes and files. */
export type TextSource = 'query' | 'form';

/** A locale may come from a request's header, so there is no end to the different ones. */
const mostLocalesKept = 100;

const kept: Record<TextSource, WeakMap<AnySchema, Map<string | undefined, AnySchema>>> = {
  query: /* @__PURE__ */ new WeakMap(),
  form: /* @__PURE__ */ new WeakMap(),
};

/** The schema with a reader for text. It is kept, because only a schema that runs again and again gets compiled. */
export function readingSchema(schema: AnySchema, source: TextSource, locale: string | undefined): AnySchema {
  let byLocale = kept[source].get(schema);
  const known = byLocale?.get(locale);
  if (known) return known;

  if (!byLocale || byLocale.size >= mostLocalesKept) {
    byLocale = new Map();
    kept[source].set(schema, byLocale);
  }
  const text = (locale ? undefined : schema.spec.reader) ?? createTextReader(locale);
  const reading = schema.clone({ reader: source === 'form' ? createFormReader(text) : text });
  byLocale.set(locale, reading);
  return reading;
}
