import { cancelCheck, isDisabled } from './fields/field';
import { focusError, wantsErrorFocus } from './fields/focus';
import { replaceErrors } from './methods/errors';
import { reset, toRoot } from './methods/reset';
import { SchemaCheck } from './schema/schema-check';
import type { FormStore } from './store';
import { copyData, isEqual, isObject } from './tree/plain-data';
import type { UseFormProps } from './types';
import { toException } from './validation/exception';
import { formJudge } from './validation/judges';
import { requestValidation } from './validation/request';
import { WholeCheck } from './validation/whole-check';

/** Keeps a store in step with its options, from its creation until its owner unmounts. */
export class Lifecycle {
  readonly #store: FormStore;
  #schemaCheck: SchemaCheck | undefined;
  #formCheck: WholeCheck | undefined;
  #appliedValues: unknown;
  #appliedErrors: unknown;
  #submitCountAtErrors = 0;
  #loadDefaults: (() => unknown) | undefined;
  /** The version of the values at which a new schema last started an asynchronous check. */
  #slowRefreshVersion = -1;
  #hasNewSchema = false;

  constructor(store: FormStore, options: UseFormProps) {
    const { defaultValues, values, shouldUnregister, disabled } = options;
    this.#store = store;
    this.configure(options);
    const initial = isObject(defaultValues) ? defaultValues : values;
    store.defaults.data = toRoot(store, initial ?? {});
    store.values.write(store.root, shouldUnregister ? {} : store.defaults.data);
    if (initial === values) this.#appliedValues = copyData(values);
    this.adoptLoader(defaultValues);
    store.status.set('disabled', !!disabled);
    this.#applyValues();
    this.#applyErrors();
  }

  /** Takes the newest options. It notifies nobody, so React may be committing. */
  configure(options: UseFormProps): void {
    const store = this.#store;
    const { schema, resolver, validate, locale } = options;
    if (schema && typeof schema['~standard']?.validate !== 'function') {
      throw new TypeError('`schema` must be a Standard Schema, such as object({ … }). A resolver goes in `resolver`.');
    }
    if (schema && resolver) throw new TypeError('A form takes `schema` or `resolver`, not both. Remove one of them.');
    const hasNewLocale = locale !== store.options.locale;
    store.options = options;
    this.#schemaCheck = schema || resolver ? (this.#schemaCheck ?? new SchemaCheck(store)) : undefined;
    const home = validate && !resolver && store.root.child('form');
    this.#formCheck = home ? (this.#formCheck ?? new WholeCheck(store, formJudge(store), home)) : undefined;
    const checks = [this.#schemaCheck, this.#formCheck].filter((check) => !!check);
    for (const check of store.checks) if (!checks.includes(check)) check.restart();
    store.checks = checks;
    // A schema built inline is new at every render, and a slow test of it may cause the next one.
    const isSafe = store.stateRenders.size === 0 && this.#slowRefreshVersion !== store.version;
    if (schema && (hasNewLocale || isSafe || store.hasWatchRender) && this.#schemaCheck?.hasNewInputs()) {
      this.#schemaCheck.changed.add(store.root);
      if (store.reached.has(store.root)) requestValidation(store, { nodes: [], scope: 'subtree', eventType: 'valid' });
      this.#hasNewSchema = true;
    }
  }

  /** Notes asynchronous `defaultValues`, for `load` to fetch. */
  adoptLoader(defaultValues: UseFormProps['defaultValues']): void {
    if (typeof defaultValues !== 'function') return;
    this.#loadDefaults = defaultValues as () => unknown;
    this.#store.status.set('isLoading', true);
  }

  /** Acts on the options that have changed, after a commit. */
  apply(): void {
    const store = this.#store;
    this.#applyDisabled();
    this.#applyValues();
    if (this.#applyErrors() && wantsErrorFocus(store)) focusError(store);
    store.settle();
    if (this.#hasNewSchema && store.status.current.isValidating) this.#slowRefreshVersion = store.version;
    this.#hasNewSchema = false;
  }

  mount(): void {
    const store = this.#store;
    store.status.set('isReady', true);
    store.page?.start();
    if (store.errors.has(store.root) && store.options.errors && wantsErrorFocus(store)) focusError(store);
    this.load();
  }

  /** Stops every timer and check. The form stays usable, since StrictMode and Activity mount it again. */
  unmount(): void {
    const store = this.#store;
    store.page?.stop();
    clearTimeout(store.focusTimer);
    for (const field of store.root.fields()) cancelCheck(store, field);
    for (const check of store.checks) if (check.isPending(store.root)) check.restart();
    for (const request of store.requests) {
      if (request.scope === 'subtree') request.isDue = true;
      else request.withdraw();
    }
    store.schedule();
  }

  /** Fetches asynchronous `defaultValues`, once. */
  async load(): Promise<void> {
    const store = this.#store;
    const loadDefaults = this.#loadDefaults;
    if (!loadDefaults) return;
    this.#loadDefaults = undefined;
    try {
      const values = await loadDefaults();
      store.status.set('isLoading', false);
      reset(store, values, store.options.resetOptions);
    } catch (cause) {
      store.status.set('isLoading', false);
      store.errors.set(store.root.child('root'), toException(cause));
      store.status.signal('wholeForm');
      store.advance();
    }
  }

  #applyDisabled(): void {
    const store = this.#store;
    const disabled = !!store.options.disabled;
    if (disabled === store.status.current.disabled) return;
    store.status.set('disabled', disabled);
    for (const field of store.root.fields()) {
      store.stale.add(field);
      store.values.wake(field.node);
      // An input in a memoised component does not get new props.
      if (field.isControlled) continue;
      for (const element of field.elements) element.disabled = isDisabled(store, field);
    }
  }

  #applyValues(): void {
    const { values, resetOptions } = this.#store.options;
    if (!values || isEqual(values, this.#appliedValues)) return;
    this.#appliedValues = copyData(values);
    reset(this.#store, values, { keepFieldsRef: true, ...resetOptions });
  }

  /** Equal errors in a new object are an inline option, unless they answer a new submission. */
  #applyErrors(): boolean {
    const store = this.#store;
    const { errors } = store.options;
    const { submitCount } = store.status.current;
    const isNewAnswer = submitCount !== this.#submitCountAtErrors && Object.keys(errors ?? {}).length > 0;
    if (errors === this.#appliedErrors || (!isNewAnswer && isEqual(errors, this.#appliedErrors))) return false;
    this.#appliedErrors = errors;
    this.#submitCountAtErrors = submitCount;
    if (errors) replaceErrors(store, errors);
    return !!errors;
  }
}
