import { expect, test } from 'vitest';
import { check } from '../../bench/types/compiler';
import { formwright, peers, recursiveForm, resolverForm, schemaForm, typedForm } from '../../bench/types/programs';

test.each([
  { form: 'seven mutually recursive interfaces', program: recursiveForm, share: 0.1 },
  { form: '100 nested fields with a written type', program: typedForm, share: 1 },
  { form: '100 fields inferred through a resolver', program: resolverForm, share: 1 },
  { form: '100 fields inferred through `schema`', program: schemaForm, share: 1 },
])('$form take less than $share of the instantiations that the peers need', ({ program, share }) => {
  const ours = check(program(formwright));
  const theirs = check(program(peers));
  expect([...ours.errors, ...theirs.errors]).toEqual([]);
  expect(ours.instantiations).toBeLessThan(theirs.instantiations * share);
});
