/** Whether a value is a plain object or an instance of a user's class, and not an array, Date, Map or File. */
export function isObject(value: any): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]';
}
