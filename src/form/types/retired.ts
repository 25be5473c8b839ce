import type { DeepPartial } from './deep';
import type { EventType } from './events';
import type { FieldValues, InternalFieldName } from './fields';
import type { FormState } from './form-state';
import type { Unchecked } from './primitives';
import type { UseFormSubscribe } from './value-methods';

// React Hook Form exports the types of its private `control._*` members. Nothing in Formwright has these types: the
// names exist so that a module which imports or re-exports them compiles.

type Channel<Event> = {
  next: (event: Event) => void;
  subscribe: (observer: { next: (event: Event) => void }) => { unsubscribe: () => void };
  unsubscribe: () => void;
};

/** @deprecated Write `Set<string>`. */
export type InternalNameSet = Set<InternalFieldName>;

/** @deprecated Use `getValues` or `getFieldState`. */
export type Names = Record<'mount' | 'unMount' | 'disabled' | 'array' | 'watch' | 'registerName', Set<string>> & {
  focus?: InternalFieldName;
  watchAll?: boolean;
};

/** @deprecated Use the `delayError` option. */
export type DelayCallback = (wait: number) => void;

/** @deprecated Read `formState.isDirty`. */
export type GetIsDirty = <TName extends InternalFieldName, TData>(name?: TName, data?: TData) => boolean;

/** @deprecated Use `UseFormWatch`. */
export type WatchInternal<TFieldValues> = (
  fieldNames?: InternalFieldName | InternalFieldName[],
  defaultValue?: DeepPartial<TFieldValues>,
  isMounted?: boolean,
  isGlobal?: boolean,
) => Unchecked;

/** @deprecated Use `UseFormSubscribe`. */
export type FromSubscribe<TFieldValues extends FieldValues> = UseFormSubscribe<TFieldValues>;

/** @deprecated Use `subscribe`. */
export type FormStateSubjectRef<TFieldValues extends FieldValues> = Channel<
  Partial<FormState<TFieldValues>> & { name?: InternalFieldName; values?: TFieldValues; type?: EventType }
>;

/** @deprecated Use `subscribe`. */
export type Subjects<TFieldValues extends FieldValues = FieldValues> = {
  state: FormStateSubjectRef<TFieldValues>;
  array: Channel<{ name?: InternalFieldName; values?: FieldValues }>;
};

/** @deprecated Use the methods of `useFieldArray`. */
export type BatchFieldArrayUpdate = (name: InternalFieldName, ...details: Unchecked[]) => void;
