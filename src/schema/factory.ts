/** Gives a factory its class's prototype, as Yup does, for `addMethod(string, …)` and `instanceof string`. */
export function factoryOf<TFactory extends object, TSchema>(
  schemaClass: { prototype: TSchema },
  factory: TFactory,
): TFactory & { prototype: TSchema } {
  return Object.assign(factory, { prototype: schemaClass.prototype });
}
