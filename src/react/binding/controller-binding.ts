import { blurField, changeField } from '../../form/fields/edit';
import { valueOfEvent } from '../../form/fields/elements';
import { type Field, type InputElement, isLive, setOptions } from '../../form/fields/field';
import { mergeOptions } from '../../form/fields/register';
import { fallbackValue, seedDefault, seedField, startingValue, writeSeed } from '../../form/fields/seed';
import { readFieldState } from '../../form/methods/read';
import { readControlledEdit, watchPage } from '../../form/schema/page-watcher';
import { fromSchemaInput } from '../../form/schema/schema-input';
import type { FormStore } from '../../form/store';
import { isEqual, isObject } from '../../form/tree/plain-data';
import type { ControllerFieldState, RegisterOptions } from '../../form/types';
import type { ControllerRenderProps, UseControllerProps, UseControllerReturn } from '../types';
import { FieldHolder } from './field-holder';

const stateKeys = ['error', 'isDirty', 'isTouched', 'isValidating'] as const;

/** The state of one `useController` call for one name. */
export class ControllerBinding extends FieldHolder {
  #props: UseControllerProps;
  #element: InputElement | undefined;
  /** The value that is shown, and the store's snapshot of it. They differ in identity only after seeding. */
  #value: unknown;
  #stored: unknown;
  #isFormDisabled = false;
  #nativeResetCount = 0;
  #isDisplaced = false;
  #wasUnreadable = false;
  #renderProps: ControllerRenderProps | undefined;
  #plainState: ControllerFieldState | undefined;
  #fieldState: ControllerFieldState | undefined;

  constructor(store: FormStore, props: UseControllerProps) {
    super(store, store.node(props.name));
    this.#props = props;
  }

  render({ name, disabled }: UseControllerProps): UseControllerReturn {
    const isDisabled = this.#isFormDisabled || disabled;
    const previous = this.#renderProps;
    if (!previous || !Object.is(previous.value, this.#value) || previous.disabled !== isDisabled) {
      this.#renderProps = { name, value: this.#value, onChange: this.#onChange, onBlur: this.#onBlur, ref: this.#ref };
      if (isDisabled !== undefined) this.#renderProps.disabled = isDisabled;
    }
    const state = readFieldState(this.store, this.node);
    const last = this.#plainState;
    const isSame = last && stateKeys.every((key) => last[key] === state[key]);
    if (!isSame) {
      this.#plainState = state;
      this.#fieldState = this.fieldState(this.node, state);
    }
    return { field: this.#renderProps, fieldState: this.#fieldState, formState: this.formState } as UseControllerReturn;
  }

  /** Registers the field with the props of the render that is being committed. */
  commitProps(props: UseControllerProps): () => void {
    const { store } = this;
    const previous = this.#props;
    const previousField = this.field;
    this.#props = props;
    const field = this.hold();
    if (this.version !== this.committedVersion) store.stateRenders.add(this);
    const { rules, disabled, shouldUnregister = rules?.shouldUnregister } = props;
    const isNew = field !== previousField;
    if (
      isNew ||
      rules !== previous.rules ||
      disabled !== previous.disabled ||
      shouldUnregister !== previous.shouldUnregister
    ) {
      const options = { ...rules, disabled, shouldUnregister } as RegisterOptions;
      // A second Controller of the same name, with no rules, leaves those of the first alone.
      if (rules || previous.rules) mergeOptions(store, field, options);
      else if (disabled !== field.options.disabled || shouldUnregister !== field.options.shouldUnregister) {
        setOptions(store, field, { ...field.options, ...options } as RegisterOptions);
      }
    }
    this.#clearUnreadableText();
    this.commit();
    return this.leave;
  }

  /** The browser calls half a number or date empty, so React leaves it standing when the value is emptied. */
  #clearUnreadableText(): void {
    const isUnreadable = Number.isNaN(this.#stored);
    if (this.#wasUnreadable && !isUnreadable && this.#element?.validity?.badInput) this.#element.value = '';
    this.#wasUnreadable = isUnreadable;
  }

  protected override adopt(field: Field, previous: Field | undefined): void {
    const { store, node } = this;
    const { name, defaultValue, rules } = this.#props;
    const ownDefault = defaultValue === undefined ? rules?.value : defaultValue;
    field.name = name;
    field.isControlled = true;
    this.#withdrawElement(previous);
    this.#offerElement(field);
    this.#isDisplaced = false;
    if (previous) {
      // A removed row may linger, as for an exit animation, and must not come back into the values.
      if (node.parent && store.values.peek(node.parent)) writeSeed(store, node, store.values.read(node));
      return;
    }
    seedDefault(store, node, ownDefault);
    // A reset that has no value for the field brings back what it started with, on the screen and in the data.
    field.fallback = fallbackValue(store, node, ownDefault);
    if (store.values.peek(node) === undefined) seedField(store, field);
    const stored = store.values.read(node);
    if (isEqual(stored, this.#value)) this.#stored = stored;
  }

  protected override refresh(): void {
    const { store, node, field } = this;
    let stored = field ? store.values.read(node) : startingValue(store, node);
    if (stored === undefined && !field) stored = fallbackValue(store, node, this.#props.defaultValue);
    else if (stored === undefined && field && store.unseeded.has(field)) stored = field.fallback;
    const { disabled } = store.status.current;
    const isDisplaced = !!field && node.field !== field;
    if (!Object.is(stored, this.#stored)) {
      this.#stored = stored;
      // React would write NaN into the input, and wipe the "-" with which a number begins.
      this.#value = store.options.schema && Number.isNaN(stored) ? '' : stored;
      this.version++;
    }
    if (
      disabled !== this.#isFormDisabled ||
      isDisplaced !== this.#isDisplaced ||
      store.nativeResetCount !== this.#nativeResetCount
    ) {
      this.#isFormDisabled = disabled;
      this.#isDisplaced = isDisplaced;
      this.#nativeResetCount = store.nativeResetCount;
      this.version++;
    }
    super.refresh();
  }

  /** A Controller's own render says nothing about the other components in the same commit. */
  protected override willRender(): void {}

  #offerElement(field: Field | undefined): void {
    if (field && this.#element) field.elements = field.elements.concat([this.#element]);
  }

  #withdrawElement(field: Field | undefined): void {
    const index = this.#element && field ? field.elements.indexOf(this.#element) : -1;
    if (index >= 0) field?.elements.splice(index, 1);
  }

  /** The field follows its row, so a late call reaches the right one, and none once the row is removed. */
  #liveField(): Field | undefined {
    const field = this.field ?? this.hold();
    return isLive(field) ? field : undefined;
  }

  readonly #onChange = (event: unknown): Promise<void> | undefined => {
    const { store } = this;
    const field = this.#liveField();
    if (!field) return undefined;
    let value = valueOfEvent(event);
    if (isObject(event) && isObject(event.target)) value = fromSchemaInput(store, field, event.target, value);
    return changeField(store, field, value, { target: { value: value as string, name: field.name }, type: 'change' });
  };

  readonly #onBlur = (): Promise<void> | undefined => {
    const field = this.#liveField();
    const value = field && (this.store.values.read(field.node) as string);
    return field && blurField(this.store, field, { target: { value, name: field.name }, type: 'blur' });
  };

  readonly #ref = (element: InputElement | null): void => {
    const { store, field } = this;
    this.#withdrawElement(field);
    this.#element = element ?? undefined;
    this.#offerElement(field);
    if (!field || !element || !store.options.schema) return;
    watchPage(store, element);
    readControlledEdit(store, field);
  };
}
