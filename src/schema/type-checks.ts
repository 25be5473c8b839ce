// Boxed primitives count, as in Yup. `never` lets a check stand for whichever type a schema is given.
import { textOf } from './messages/print-value';

/** The type check of a schema that takes any value. */
export function isAnything(_value: unknown): _value is never {
  return true;
}

export function isString(value: unknown): value is never {
  return typeof value === 'string' || (value instanceof String && textOf(value) !== undefined);
}

export function isNumber(value: unknown): value is never {
  return typeof value === 'number'
    ? !Number.isNaN(value)
    : value instanceof Number && !Number.isNaN(Number(textOf(value)));
}

export function isBoolean(value: unknown): value is never {
  return typeof value === 'boolean' || (value instanceof Boolean && textOf(value) !== undefined);
}

/** Also true of a Date from another realm, which `instanceof` would miss. */
export function isDate(value: unknown): value is never {
  try {
    return typeof value === 'object' && !Number.isNaN(Date.prototype.getTime.call(value));
  } catch {
    return false;
  }
}

/** Goes by the tag, since a server's File may come from another implementation than the global one. */
export function isFile(value: unknown): value is never {
  return Object.prototype.toString.call(value) === '[object File]';
}

/** Whether a value is a plain object or an instance of a user's class, and not an array, Date, Map or File. */
export function isObject(value: any): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]';
}
