import * as React from 'react';
import { type Context, createContext, createElement, type ReactElement, useContext, useMemo } from 'react';
import { findStore, storeOf } from '../form/control';
import type { FormStore } from '../form/store';
import type { FieldValues, UseFormReturn } from '../form/types';
import type { Unchecked } from '../form/types/primitives';
import { FormReader, isBoundToComponent } from './binding/form-reader';
import { useReader } from './binding/use-reader';
import type { FormProviderProps } from './types';

type Members = Partial<UseFormReturn>;

const MembersContext: Context<Members | null> = /* @__PURE__ */ createContext<Members | null>(null);
// Apart from the methods, so that a provider given an inline method does not render every Controller.
const ControlContext: Context<object | undefined> = /* @__PURE__ */ createContext<object | undefined>(undefined);

const memberNames = [
  'control',
  'formState',
  'register',
  'unregister',
  'setFocus',
  'handleSubmit',
  'getValues',
  'setValue',
  'setValues',
  'watch',
  'subscribe',
  'trigger',
  'getErrors',
  'getFieldState',
  'setError',
  'clearErrors',
  'reset',
  'resetField',
  'resetDefaultValues',
] as const;

/** The store of the given `control`, or else of the nearest FormProvider. */
export function useStore(control: object | undefined): FormStore {
  // React looks at each reader of a context whenever one of its siblings renders. With `use`, which React 18 lacks,
  // a component that was given its control need not be one.
  const use = Reflect.get(React, 'use') as typeof useContext | undefined;
  const provided = use && control ? undefined : (use ?? useContext)(ControlContext);
  return storeOf(control ?? provided);
}

/**
 * Makes a form available to the components below it. The context itself never changes: each of them subscribes
 * to what it reads.
 *
 * @example
 * <FormProvider {...form}>{children}</FormProvider>
 */
export function FormProvider<TFieldValues extends FieldValues, TContext = Unchecked, TTransformedValues = TFieldValues>(
  props: FormProviderProps<TFieldValues, TContext, TTransformedValues>,
): ReactElement {
  const { control, children } = props;
  const isPerComponent = (member: unknown): boolean => !!findStore(control) && isBoundToComponent(member);
  const given = memberNames.map((name) => (isPerComponent(props[name]) ? undefined : props[name]));
  // The list has one entry for each member.
  const members = useMemo(() => Object.fromEntries(memberNames.map((name, index) => [name, given[index]])), given);
  return createElement(
    ControlContext.Provider,
    { value: control },
    createElement(MembersContext.Provider, { value: members }, children),
  );
}

/** The form of the nearest FormProvider, or null outside one. The component renders when what it read changes. */
export function useFormContext<
  TFieldValues extends FieldValues,
  TContext = Unchecked,
  TTransformedValues = TFieldValues,
>(): UseFormReturn<TFieldValues, TContext, TTransformedValues> {
  const members = useContext(MembersContext);
  const reader = useMemo(() => {
    const store = findStore(members?.control);
    return store && members ? new FormReader(store, members, { narrows: true }) : undefined;
  }, [members]);
  useReader(reader);
  return (reader?.form ?? members) as never;
}
