import { addMethod, type InferType, number, type ObjectSchema, object, string } from 'formwright';
import 'formwright/compile';
import { createFormControl } from 'formwright/form';
import { parseQuery } from 'formwright/http';
import { toJSONSchema } from 'formwright/json-schema';
import * as german from 'formwright/locales/de';

declare module 'formwright' {
  interface StringSchema {
    slug(): this;
  }
}

addMethod(string, 'slug', function () {
  return this.matches(/^[a-z-]+$/);
});

const page = object({ slug: string().slug().required(), size: number() });
export const annotated: ObjectSchema<{ slug: string; size?: number }> = page;
// @ts-expect-error: the slug is text
export const wrong: InferType<typeof page> = { slug: 1 };

const query = parseQuery(page, '?slug=a');
export const slug: string | false = query.success && query.data.slug;
export const described: object[] = [toJSONSchema(page), german];
// @ts-expect-error: there is no such field
createFormControl({ schema: page }).register('colour');
