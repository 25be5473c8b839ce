import { isSchema } from './is-schema';
import type { ISchema } from './typing/contract';

/**
 * Adds a method to every schema of a type, given by its factory or its class. It replaces a built-in method of the
 * same name. Declare its type with `declare module 'formwright'`.
 *
 * @example
 * addMethod(string, 'slug', function () { return this.matches(/^[a-z-]+$/); });
 */
export function addMethod<T extends ISchema<any>>(
  schemaType: (...parameters: any[]) => T,
  name: string,
  method: (this: T, ...parameters: any[]) => T,
): void;
export function addMethod<T extends abstract new (...parameters: any) => ISchema<any>>(
  schemaType: T,
  name: string,
  method: (this: InstanceType<T>, ...parameters: any[]) => InstanceType<T>,
): void;
export function addMethod(schemaType: { prototype: object }, name: string, method: unknown): void {
  if (!isSchema(schemaType?.prototype)) throw new TypeError('You must provide a yup schema constructor function');
  if (typeof name !== 'string') throw new TypeError('A Method name must be provided');
  if (typeof method !== 'function') throw new TypeError('Method function must be provided');
  Object.defineProperty(schemaType.prototype, name, {
    value: method,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}
