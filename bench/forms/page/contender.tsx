import type { ComponentProps, ComponentType, ReactNode } from 'react';

/** Every field holds text that must be at least this long. */
export const shortest = 3;
export const message = 'Too short';

export type Row = { text: string };

/** What the benchmark asks of a list. */
export type RowActions = {
  append(row: Row): void;
  remove(index: number): void;
  swap(first: number, second: number): void;
};

/**
 * One library's two forms. Both validate on change and use controlled inputs. What is built before the component is
 * returned, such as the schema, is not timed, since programs build it once.
 */
export type Contender = {
  fields(defaults: Record<string, string>): ComponentType<{ onValid(values: object): void }>;
  rows(defaults: Row[]): ComponentType<{ expose(actions: RowActions): void }>;
};

/** The markup of every field. A function and not a component, so that it adds nothing to anybody's time. */
export function renderField(input: ComponentProps<'input'>, error: string | undefined): ReactNode {
  return (
    <div>
      <input {...input} />
      <p>{error}</p>
    </div>
  );
}

/**
 * The markup around the fields. Chromium takes quadratic time to put inputs into a `form` one by one, which would
 * swamp every library's own time for mounting.
 */
export function renderList(fields: ReactNode): ReactNode {
  return <div>{fields}</div>;
}

/** An object with the keys of `defaults`, and a schema of its own under each. */
export function shapeOf<Schema>(defaults: object, createField: () => Schema): Record<string, Schema> {
  return Object.fromEntries(Object.keys(defaults).map((name) => [name, createField()]));
}
