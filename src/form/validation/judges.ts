import { writePath } from '../../schema/seam/path';
import { isChoice } from '../fields/elements';
import { type Field, publicRef } from '../fields/field';
import { readFormState } from '../methods/read';
import type { Findings, FormStore } from '../store';
import { isObject, isPromise } from '../tree/plain-data';
import type { FieldError, Resolver, ValidateForm } from '../types';
import type { ResolverField } from '../types/fields';
import { flattenErrors } from './nested-errors';
import type { Eventually } from './rules';
import type { Judge, Verdict } from './whole-check';

export function andThen<From, To>(value: Eventually<From>, next: (value: From) => To): Eventually<To> {
  return isPromise(value) ? value.then(next) : next(value);
}

function describeField(field: Field): ResolverField {
  const { options, name, isMounted, elements } = field;
  return {
    ...options,
    name,
    mount: isMounted,
    ref: publicRef(field),
    ...(isChoice(elements[0]) && { refs: elements }),
  };
}

export function resolverJudge(store: FormStore): Judge {
  return (values, { nodes }): Eventually<Verdict> => {
    const { resolver, context, criteriaMode, shouldUseNativeValidation } = store.options;
    const asked = nodes.includes(store.root) ? store.root.enrolled() : [...new Set(nodes)];
    const fields: Record<string, ResolverField> = {};
    for (const { field, path } of asked) if (field && !field.isArray) writePath(fields, path, describeField(field));
    const named = nodes.includes(store.root) ? asked.filter(({ field }) => !field?.isArray) : asked;
    const names = named.map((node) => node.field?.name ?? node.name);
    const options = { criteriaMode, names, fields, shouldUseNativeValidation };
    // A resolver may change its argument, which must not reach the snapshot that components hold.
    const own = Array.isArray(values) ? [...values] : { ...values };
    return andThen((resolver as Resolver)(own, context, options), (result) => {
      if (!isObject(result)) throw new TypeError(`A resolver must return { values, errors }, but gave ${result}.`);
      return { findings: flattenErrors(store.root, result.errors), output: result.values };
    });
  };
}

/** The form's own `validate`, whose errors go to `errors.form`. */
export function formJudge(store: FormStore): Judge {
  return (formValues, { nodes, eventType }): Eventually<Verdict> => {
    const home = store.root.child('form');
    const names = nodes.flatMap(({ name }) => name || []);
    const validate = store.options.validate as ValidateForm<object, never>;
    const name = (names.length > 1 ? names : names[0]) as never;
    return andThen(validate({ formValues, formState: readFormState(store), name, eventType }), (result) => {
      const findings: Findings = new Map();
      const toError = (message: unknown, type = 'validate'): FieldError => ({
        message: typeof message === 'string' ? message : '',
        type,
      });
      if (isObject(result)) {
        for (const [key, error] of Object.entries(result as Record<string, FieldError | undefined>)) {
          if (error) findings.set(home.at(store.node(key).path), toError(error.message, error.type));
        }
      } else if (result !== true) findings.set(home, toError(result));
      return { findings };
    });
  };
}
