import type { FormStore } from './store';

/** The key under which a `control` holds its store. */
export const storeKey: unique symbol = /* @__PURE__ */ Symbol('store');

export function findStore(control: object | null | undefined): FormStore | undefined {
  return (control as { [storeKey]?: FormStore } | undefined)?.[storeKey];
}

/** The store behind a `control`. */
export function storeOf(control: object | null | undefined): FormStore {
  const store = findStore(control);
  if (store) return store;
  throw new TypeError(
    "No form was found. Pass the `control` of Formwright's useForm, or render inside its FormProvider.",
  );
}
