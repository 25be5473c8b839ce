/** As much of a schema as holds its choices. A lazy schema and a `ref` have no gates. */
type WithChoices = { gates?: { oneOf?: { constraint?: object | undefined } } };

/** The values that a schema's `oneOf` lists, if it has one. */
export function allowedValuesOf(schema: WithChoices | undefined): unknown[] | undefined {
  return (schema?.gates?.oneOf?.constraint as { values: unknown[] } | undefined)?.values;
}
