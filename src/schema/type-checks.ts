import { textOf } from './messages/print-value';

/** `never` lets a check stand for whichever type its schema is given. */
export type TypeCheck = ((value: any) => value is never) & { isBuiltIn?: true };

/** Marks a type check as ours. Unlike a user's guard, it may be called any number of times. */
export function builtIn(check: (value: any) => boolean): TypeCheck {
  return Object.assign(check, { isBuiltIn: true }) as TypeCheck;
}

export const isAnything: TypeCheck = /* @__PURE__ */ builtIn(() => true);

// Boxed primitives count, as in Yup, but not an object that only has their prototype.
export const isString: TypeCheck = /* @__PURE__ */ builtIn(
  (value) => typeof value === 'string' || (value instanceof String && textOf(value) !== undefined),
);

export const isNumber: TypeCheck = /* @__PURE__ */ builtIn((value) =>
  typeof value === 'number' ? !Number.isNaN(value) : value instanceof Number && !Number.isNaN(Number(textOf(value))),
);

export const isBoolean: TypeCheck = /* @__PURE__ */ builtIn(
  (value) => typeof value === 'boolean' || (value instanceof Boolean && textOf(value) !== undefined),
);

/** Also true of a Date from another realm, which `instanceof` would miss. */
export const isDate: TypeCheck = /* @__PURE__ */ builtIn((value) => {
  try {
    return typeof value === 'object' && !Number.isNaN(Date.prototype.getTime.call(value));
  } catch {
    return false;
  }
});

/** Goes by the tag, since a server's File may come from another implementation than the global one. */
export const isFile: TypeCheck = /* @__PURE__ */ builtIn(
  (value) => Object.prototype.toString.call(value) === '[object File]',
);

export const isArray: TypeCheck = /* @__PURE__ */ builtIn((value) => Array.isArray(value));

const objectTags: string[] = ['[object Object]', '[object Error]', '[object DOMException]'];

/** A plain object, an Error or an instance of a user's class; not an array, Date, Map or File. */
export const isObject = /* @__PURE__ */ builtIn(
  (value) =>
    value?.constructor === Object ||
    (typeof value === 'object' && objectTags.includes(Object.prototype.toString.call(value))),
) as (value: any) => value is Record<string, unknown>;

/** A plain object's prototype, from whichever realm, has no prototype of its own. */
export function isPlainObject(value: object): boolean {
  return !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}
