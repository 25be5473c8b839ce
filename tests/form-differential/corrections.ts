import { isDeepStrictEqual } from 'node:util';
import { get } from 'formwright/react';
import { type Observation, yupSchema } from './play';
import type { Loose, Setup, Step } from './scenario';

/** One step of a scenario, as both libraries saw it. */
export interface Moment {
  setup: Setup;
  step: Step | undefined;
  ours: Observation;
  theirs: Observation;
  /** What RHF showed before the step. */
  before: Observation | undefined;
  oursBefore: Observation | undefined;
}

function namesMissingRow(flags: object, values: unknown): boolean {
  return Object.keys(flags).some((name) => /\d/.test(name) && get(values, name.replace(/\D*$/, '')) === undefined);
}

function isExpanded({ inputs }: Observation): boolean {
  return inputs.some((input: string) => input.startsWith('note='));
}

/**
 * The wrong states that RHF reaches and Formwright does not. The two forms part ways at one of these,
 * so the comparison of that scenario ends there.
 */
export const wrongStates: Record<string, (moment: Moment) => unknown> = {
  'a row that is gone keeps its error or its touched flag': ({ theirs }) =>
    namesMissingRow({ ...theirs.errors, ...theirs.touchedFields }, theirs.values),
  'an array has a gap, or half a row': ({ theirs }) =>
    Array.from(theirs.values.rows ?? []).some(
      (row: Loose) =>
        !row || row.code === undefined || row.label === undefined || [...(row.tags ?? [])].includes(undefined),
    ),
  "with a resolver, an array's own error wipes out those of its rows": ({ setup, ours, theirs }) =>
    setup.checks !== 'rules' &&
    theirs.errors['rows.root'] &&
    Object.keys(ours.errors).some((name) => /^rows\.\d/.test(name) && !theirs.errors[name]),
  'a row is in the values and not on the screen': ({ theirs }) =>
    leavesOf(theirs.values.rows ?? [], 'rows').length >
    theirs.inputs.filter((input: string) => input.startsWith('rows')).length,
  'rows that replace others are touched': ({ step, theirs }) =>
    step?.act === 'replace' && Object.keys(theirs.touchedFields).some((name) => name.startsWith('rows.')),
  'keepDirtyValues brings back a removed row, or blanks those before an added one': ({ step, before, ours, theirs }) =>
    (step?.options as Loose)?.keepDirtyValues &&
    [before?.values, before?.defaultValues].some((data) => namesMissingRow(before?.dirtyFields, data)) &&
    !isDeepStrictEqual(ours.values.rows, theirs.values.rows),
  'keepDirty does not keep isDirty': ({ step, before, theirs }) =>
    (step?.options as Loose)?.keepDirty && before?.isDirty !== theirs.isDirty,
  'the focus is lost, to a remounted row or an unmounted input': ({ ours, theirs }) => ours.focused && !theirs.focused,
  'a failed submit tries to focus an input that has unmounted': ({ step, ours, theirs }) =>
    step?.act === 'submit' &&
    ours.focused !== theirs.focused &&
    !isExpanded(ours) &&
    (ours.errors.note || ours.errors.memo),
  'resetField passes over a field that was unmounted during a reset': ({ step, ours, theirs }) =>
    step?.act === 'resetField' &&
    !isExpanded(ours) &&
    /note|memo/.test(step.name as string) &&
    !isDeepStrictEqual(
      [ours.values, ours.dirtyFields, ours.errors, ours.touchedFields],
      [theirs.values, theirs.dirtyFields, theirs.errors, theirs.touchedFields],
    ),
  'with shouldUnregister, new rows get old data, or lose their inputs or kept errors': ({
    setup,
    step,
    ours,
    theirs,
  }) =>
    setup.shouldUnregister &&
    (step?.act === 'reset' || step?.name === 'rows') &&
    !isDeepStrictEqual(
      [ours.values.rows, ours.inputs, ours.errors],
      [theirs.values.rows, theirs.inputs, theirs.errors],
    ) &&
    isDeepStrictEqual(ours.values.rows, givenRows(step, ours)),
  'a required input in a new row is empty, and passes': ({ setup, step, ours, theirs }) =>
    setup.checks === 'rules' &&
    (step?.act === 'submit' || step?.act === 'trigger') &&
    Object.keys(ours.errors).some(
      (name) => /^rows.*(label|text)$/.test(name) && !theirs.errors[name] && get(theirs.values, name) === '',
    ),
  'with shouldUnregister, edits reach the defaults': ({ setup, ours, theirs }) =>
    setup.shouldUnregister && !isDeepStrictEqual(ours.defaultValues, theirs.defaultValues),
};

function givenRows(step: Step, { defaultValues }: Observation): unknown {
  return step.name === 'rows' ? step.value : ((step.value as Loose) ?? defaultValues).rows;
}

function leavesOf(data: Loose, path: string): [string, unknown][] {
  if (!data || typeof data !== 'object' || path === 'toppings') return [[path, data]];
  return Object.keys(data).flatMap((key) => leavesOf(data[key], path ? `${path}.${key}` : key));
}

function trueDirtyFields({ values, defaultValues }: Observation): object {
  const names = [...leavesOf(values, ''), ...leavesOf(defaultValues, '')].map(([name]) => name);
  const dirty = names.filter((name) => !isDeepStrictEqual(get(values, name), get(defaultValues, name)));
  return Object.fromEntries(dirty.map((name) => [name, true]));
}

function trueIsValid({ checks }: Setup, ours: Observation): boolean {
  const { values } = ours;
  if (checks !== 'rules') return yupSchema.isValidSync(values);
  return values.name !== '12' && yupSchema.isValidSync(isExpanded(ours) ? values : { ...values, note: '', memo: '' });
}

function hasTrueIsDirty({ setup, step, ours }: Moment): boolean {
  // With shouldUnregister, RHF calls a form dirty after these for lack of the values that have no input.
  if (setup.shouldUnregister && (step?.act === 'reset' || step?.act === 'setValue') && !ours.isDirty) return true;
  return ours.isDirty === Object.keys(trueDirtyFields(ours)).length > 0;
}

/** `setValue` flags nothing unless asked to, so a changed field may be missing, but never the one that was typed in. */
function hasTrueDirtyFields({ setup, step, ours, oursBefore }: Moment): boolean {
  const dirty = trueDirtyFields(ours);
  if (!setup.shouldUnregister) return isDeepStrictEqual(ours.dirtyFields, dirty);
  const flagsEdit = step?.act !== 'type' || ours.target in dirty === ours.target in ours.dirtyFields;
  return flagsEdit && Object.keys(ours.dirtyFields).every((name) => name in dirty || oursBefore?.dirtyFields[name]);
}

/** Flags that RHF lets go stale. Where Formwright's differs, it must agree with the data. */
export const derivedFlags: Record<string, (moment: Moment) => boolean> = {
  isValid: ({ setup, ours }) => ours.isValid === trueIsValid(setup, ours),
  isDirty: hasTrueIsDirty,
  dirtyFields: hasTrueDirtyFields,
};
