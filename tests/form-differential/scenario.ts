import fc from 'fast-check';

// biome-ignore lint/suspicious/noExplicitAny: one page drives two libraries, each with types of its own
export type Loose = any;

export interface Row {
  label: string;
  code: string;
  tags: { text: string }[];
}

export interface Values {
  name: string;
  nick: string;
  age: number;
  agreed: boolean;
  colour: string;
  toppings: string[];
  address: { city: string; zip: string };
  note: string;
  memo: string;
  rows: Row[];
}

/** How the form is set up. */
export interface Setup {
  mode: 'onSubmit' | 'onBlur' | 'onChange' | 'onTouched' | 'all';
  reValidateMode: 'onSubmit' | 'onBlur' | 'onChange';
  criteriaMode: 'firstError' | 'all';
  /** `schema` pits our `yupResolver` and schemas against the real ones. `resolver` gives both forms the real ones. */
  checks: 'rules' | 'resolver' | 'schema';
  shouldUnregister: boolean;
  /** The keys of `formState` that the form's own component reads. */
  reads: string[];
  defaultValues: Values;
}

/** One thing that a user or a program does. An index counts modulo the number of rows or inputs. */
export type Step = { act: string } & Record<string, unknown>;

export interface Scenario {
  setup: Setup;
  steps: Step[];
}

const text = fc.constantFrom('abc', '', 'a', 'abcdefgh', '12');
const index = fc.nat(11);
const flag = fc.boolean();
const tag = fc.record({ text }, { noNullPrototype: true });
const record = <T>(shape: { [Key in keyof T]: fc.Arbitrary<T[Key]> }): fc.Arbitrary<T> =>
  fc.record(shape, { noNullPrototype: true }) as fc.Arbitrary<T>;
const row = record<Row>({ label: text, code: text, tags: fc.array(tag, { maxLength: 2 }) });
const rows = fc.array(row, { maxLength: 3 });
const address = record({ city: text, zip: text });
const values = record<Values>({
  name: text,
  nick: text,
  age: fc.constantFrom(20, 5, 200),
  agreed: flag,
  colour: fc.constantFrom('red', 'blue'),
  toppings: fc.subarray(['ham', 'egg']),
  address,
  note: text,
  memo: text,
  rows,
});

const textName = fc.constantFrom('name', 'nick', 'address.city', 'address.zip', 'note', 'memo');
const anyName = fc.oneof(textName, fc.constantFrom('age', 'agreed', 'address', 'rows'));
const switches = (...names: string[]): fc.Arbitrary<Record<string, boolean>> =>
  fc.subarray(names, { maxLength: 3 }).map((chosen) => Object.fromEntries(chosen.map((name) => [name, true])));
const setOptions = switches('shouldValidate', 'shouldDirty', 'shouldTouch');
const keepOptions = switches(
  ...['Errors', 'Dirty', 'DirtyValues', 'Values', 'DefaultValues', 'Touched'].map((part) => `keep${part}`),
  ...['IsSubmitted', 'IsSubmitSuccessful', 'SubmitCount', 'IsValid', 'FieldsRef'].map((part) => `keep${part}`),
);

function step(weight: number, act: string, shape = {}): { weight: number; arbitrary: fc.Arbitrary<Step> } {
  return { weight, arbitrary: record({ act: fc.constant(act), ...shape }) };
}

const anyStep = fc.oneof(
  step(10, 'type', { index, text }),
  step(6, 'blur', { index }),
  step(3, 'click', { index }),
  step(4, 'submit'),
  step(3, 'toggle'),
  step(3, 'setValue', { name: textName, value: text, options: setOptions }),
  step(1, 'setValue', { name: fc.constant('address'), value: address, options: setOptions }),
  step(1, 'setValue', { name: fc.constant('rows'), value: rows, options: setOptions }),
  step(1, 'setValues', { value: record({ name: text, address }), options: setOptions }),
  step(2, 'trigger', { name: fc.option(anyName, { nil: undefined }) }),
  step(1, 'setError', { name: fc.oneof(textName, fc.constant('root.server')) }),
  step(1, 'clearErrors', { name: fc.option(anyName, { nil: undefined }) }),
  step(3, 'reset', { value: fc.option(values, { nil: undefined, freq: 2 }), options: keepOptions }),
  step(1, 'resetField', { name: textName, options: switches('keepDirty', 'keepTouched', 'keepError') }),
  step(1, 'resetDefaultValues', { value: values }),
  step(2, 'append', { value: row }),
  step(1, 'prepend', { value: row }),
  step(1, 'insert', { index, value: row }),
  step(2, 'remove', { index }),
  step(1, 'swap', { index, other: index }),
  step(1, 'move', { index, other: index }),
  step(1, 'update', { index, value: row }),
  step(1, 'replace', { value: rows }),
  step(1, 'appendTag', { index, value: tag }),
  step(1, 'removeTag', { index }),
);

export const scenarios: fc.Arbitrary<Scenario> = record({
  setup: record<Setup>({
    mode: fc.constantFrom('onSubmit', 'onBlur', 'onChange', 'onTouched', 'all'),
    reValidateMode: fc.constantFrom('onChange', 'onBlur', 'onSubmit'),
    criteriaMode: fc.constantFrom('firstError', 'all'),
    checks: fc.constantFrom('rules', 'resolver', 'schema'),
    shouldUnregister: fc.constantFrom(false, false, true),
    reads: fc.subarray(['errors', 'isDirty', 'dirtyFields', 'touchedFields', 'isValid']),
    defaultValues: values,
  }),
  steps: fc.array(anyStep, { minLength: 1, maxLength: 20, size: 'max' }),
});
