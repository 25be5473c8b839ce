import type { Loose } from './steps';

/** Plain data that two libraries can be compared by: keys sorted, and functions, schemas and refs by their kind. */
export function normalise(value: Loose): unknown {
  if (typeof value === 'function') return '[function]';
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return `[date ${value.getTime()}]`;
  if (value instanceof RegExp) return '[pattern]';
  if (value.__isYupRef || value.__isYupSchema__) return `[${value.key ?? value.type}]`;
  if (Array.isArray(value)) return value.map(normalise);
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return Object.fromEntries(keys.sort().map((key) => [key, normalise(value[key])]));
}

/** A changed object's keys need not be in Yup's order, so the lines of one that a message prints are sorted. */
function normaliseText(text: unknown): unknown {
  return typeof text === 'string' && text.includes('{\n')
    ? text.replaceAll(',', '').split('\n').sort().join('\n')
    : text;
}

function describeError({ path, type, message, value, params }: Loose) {
  return { path, type, message: normaliseText(message), value: normalise(value), params: normalise(params) };
}

/** How a call ended. */
export async function observe(input: unknown, call: () => unknown): Promise<Loose> {
  try {
    const value = await call();
    return { value: normalise(value), isInput: Object.is(value, input) };
  } catch (thrown) {
    const error: Loose = thrown;
    if (error.name !== 'ValidationError') return { thrown: error.name, message: normaliseText(error.message) };
    return { error: describeError(error), count: error.errors.length, inner: error.inner.map(describeError) };
  }
}
