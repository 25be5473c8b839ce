import { act, fireEvent, render } from '@testing-library/react';
import {
  type Control,
  type FieldErrors,
  type FieldValues,
  FormProvider,
  type FormState,
  type RegisterOptions,
  type UseControllerProps,
  type UseFieldArrayProps,
  type UseFieldArrayReturn,
  type UseFormProps,
  type UseFormReturn,
  useController,
  useFieldArray,
  useForm,
} from 'formwright/react';
import { Fragment, type ReactNode, StrictMode } from 'react';

type State = FormState<FieldValues>;

/** What a test puts inside its form. `props` are whatever it passes to `update`. */
export type View = (form: UseFormReturn, props: FieldValues) => ReactNode;

const everyKey: (keyof State)[] = [
  'defaultValues',
  'dirtyFields',
  'disabled',
  'errors',
  'isDirty',
  'isLoading',
  'isReady',
  'isSubmitSuccessful',
  'isSubmitted',
  'isSubmitting',
  'isValid',
  'isValidating',
  'submitCount',
  'touchedFields',
  'validatingFields',
];

interface MountOptions {
  /** The keys of `formState` that the form's component reads, and so subscribes to. All by default. */
  reads?: (keyof State)[];
  props?: FieldValues;
  strict?: boolean;
}

/** What a submit handed to one of its two callbacks. */
interface Submission {
  values?: FieldValues;
  errors?: Record<string, unknown>;
}

/** A form on the screen, as its component saw it in the latest render. */
export interface Mounted {
  form: UseFormReturn;
  state: State;
  /** The type of each error, by dotted name. */
  errors: Record<string, unknown>;
  renders: number;
  update(props?: FieldValues): Promise<void>;
  submit(): Promise<Submission>;
  unmount(): void;
}

/** Does something to a form, then lets every promise that can settle do so and React render. */
export async function run<T>(action: () => T = (): T => undefined as T): Promise<Awaited<T>> {
  let result: Awaited<T> | undefined;
  await act(async () => {
    result = await action();
  });
  return result as Awaited<T>;
}

/** Like {@link run}, for an action that stays pending until the test releases it. */
export function begin(action: () => unknown): Promise<void> {
  return run(() => void action());
}

/** The `type`, or another property, of each error in a tree, by dotted name. */
export function flatten(
  errors: FieldErrors | undefined,
  property: 'type' | 'message' = 'type',
): Record<string, unknown> {
  const found: Record<string, unknown> = {};
  function visit(node: FieldValues, path: string[]): void {
    if (['string', 'number'].includes(typeof node[property])) found[path.join('.')] = node[property];
    for (const [key, child] of Object.entries(node)) {
      if (child && typeof child === 'object' && key !== 'ref' && key !== 'types') visit(child, [...path, key]);
    }
  }
  visit(errors ?? {}, []);
  return found;
}

/** Renders `useForm` with a `FormProvider` and a `form` element around a view. */
export async function mount(
  options: UseFormProps | ((props: FieldValues) => UseFormProps) = {},
  view: View = (): null => null,
  { reads = everyKey, props = {}, strict = false }: MountOptions = {},
): Promise<Mounted> {
  const mounted = { renders: 0 } as Mounted;
  function Host({ given }: { given: FieldValues }): ReactNode {
    const form = useForm(typeof options === 'function' ? options(given) : options);
    const state = Object.fromEntries(reads.map((key) => [key, form.formState[key]])) as State;
    Object.assign(mounted, { form, state, errors: flatten(state.errors), renders: mounted.renders + 1 });
    return (
      <FormProvider {...form}>
        <form>{view(form, given)}</form>
      </FormProvider>
    );
  }
  const screen = await run(() => render(<Host given={props} />, { wrapper: strict ? StrictMode : Fragment }));
  mounted.unmount = screen.unmount;
  mounted.update = (given = props): Promise<void> => run(() => screen.rerender(<Host given={given} />));
  mounted.submit = async (): Promise<Submission> => {
    const submission: Submission = {};
    await run(
      mounted.form.handleSubmit(
        (values) => Object.assign(submission, { values }),
        (errors) => Object.assign(submission, { errors: flatten(errors) }),
      ),
    );
    return submission;
  };
  return mounted;
}

/** A view with one registered text input for each name. */
export function inputs(rules: Record<string, RegisterOptions>): View {
  return ({ register }) => Object.entries(rules).map(([name, own]) => <input key={name} {...register(name, own)} />);
}

/** A controlled text input. Its title is the type of its error. */
export function Controlled(props: UseControllerProps): ReactNode {
  const { field, fieldState } = useController(props);
  return <input {...field} value={field.value ?? ''} title={fieldState.error?.type} />;
}

/** The two ways to bind a text input, for tests that hold for both. */
export const bindings: {
  binding: string;
  Input(props: { control: Control; name: string; rules?: RegisterOptions }): ReactNode;
}[] = [
  { binding: 'register', Input: ({ control, name, rules }) => <input {...control.register(name, rules)} /> },
  { binding: 'useController', Input: Controlled },
];

interface ListOptions extends MountOptions {
  array?: Partial<UseFieldArrayProps>;
  rules?: RegisterOptions;
  Input?: (typeof bindings)[number]['Input'];
}

/** Mounts a field array called `rows`, with an input called `rows.N.text` for each row. */
export async function mountList(
  options: Parameters<typeof mount>[0],
  { array, rules, Input = Controlled, ...rest }: ListOptions = {},
): Promise<Mounted & { list: UseFieldArrayReturn }> {
  let list: UseFieldArrayReturn;
  function List({ control }: { control: Control }): ReactNode {
    list = useFieldArray({ name: 'rows', ...array });
    return list.fields.map(({ id }, index) => (
      <Input key={id} control={control} name={`rows.${index}.text`} rules={rules} />
    ));
  }
  const mounted = await mount(options, ({ control }, { hidden }) => !hidden && <List control={control} />, rest);
  return Object.defineProperty(mounted, 'list', { get: () => list }) as Mounted & { list: UseFieldArrayReturn };
}

/** Values for {@link mountList}. */
export function rows(...texts: unknown[]): FieldValues {
  return { rows: texts.map((text) => ({ text })) };
}

/** The input with this name, or the one with this value in a group. */
export function input(name: string, value?: string): HTMLInputElement {
  const group = [...document.getElementsByName(name)] as HTMLInputElement[];
  const found = group.find((element) => value === undefined || element.value === value);
  if (!found) throw new Error(`There is no input called "${name}" on the screen.`);
  return found;
}

/** The text in every input, in document order. */
export function shown(): string[] {
  return [...document.querySelectorAll('input')].map(({ value }) => value);
}

/** The name of the input that has the focus. */
export function focused(): string | undefined {
  return document.activeElement?.getAttribute('name') ?? undefined;
}

/** Replaces an input's text, as a user would. */
export function type(name: string, value: string): Promise<void> {
  return begin(() => fireEvent.change(input(name), { target: { value } }));
}

export function blur(name: string): Promise<void> {
  return begin(() => fireEvent.blur(input(name)));
}

export function click(name: string, value?: string): Promise<void> {
  return begin(() => fireEvent.click(input(name, value)));
}

/** Lets timers with no delay fire. React Hook Form moves the focus from one. */
export function nextTask(): Promise<void> {
  return run(() => new Promise<void>((resolve) => setTimeout(resolve, 0)));
}

/** A promise that the test settles. */
export interface Gate<T> {
  promise: Promise<T>;
  open(value: T): Promise<void>;
  fail(reason: unknown): Promise<void>;
}

export function gate<T = void>(): Gate<T> {
  const made = {} as Gate<T>;
  made.promise = new Promise((resolve, reject) => {
    made.open = (value): Promise<void> => run(() => resolve(value));
    made.fail = (reason): Promise<void> => run(() => reject(reason));
  });
  return made;
}

/** A resolver that gives an error of type `required` to each of these top-level fields that is empty. */
export function requires(...names: string[]): (values: FieldValues) => { values: FieldValues; errors: FieldValues } {
  return (values) => {
    const empty = names.filter((name) => !values[name]);
    const errors = Object.fromEntries(empty.map((name) => [name, { type: 'required', message: `${name} is empty` }]));
    return { values: empty.length > 0 ? {} : values, errors };
  };
}
