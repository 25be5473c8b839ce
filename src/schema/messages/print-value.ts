/** `String(value)`, or undefined for a value that has no text, such as `{ toString: 1 }`. */
export function textOf(value: unknown): string | undefined {
  try {
    return String(value);
  } catch {
    return undefined;
  }
}

/** Undefined for objects and arrays, which are printed as JSON. */
function printScalar(value: unknown, quoteStrings: boolean): string | undefined {
  if (typeof value === 'string') return quoteStrings ? `"${value}"` : value;
  if (typeof value === 'function') return `[Function ${value.name || 'anonymous'}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof Error) return `[${value}]`;
  return value instanceof RegExp ? String(value) : undefined;
}

/** Writes any value for a message. Data that is cyclic or too large to write comes out as `[object Object]`. */
export function printValue(value: any, quoteStrings = false): string {
  try {
    return (
      printScalar(value, quoteStrings) ??
      JSON.stringify(
        value,
        // `this[key]` is the value before `toJSON`, which would turn a Date into a string to be quoted.
        function (this: Record<string, unknown>, key: string, item: unknown): unknown {
          return printScalar(this[key], quoteStrings) ?? item;
        },
        2,
      )
    );
  } catch {
    return Object.prototype.toString.call(value);
  }
}
