import { expect, test } from 'vitest';
import { completionsIn } from '../../bench/types/compiler';
import { sevenInterfaces } from '../../bench/types/programs';

const preamble = `import { Controller, useFieldArray, useForm } from 'formwright/react';
  ${sevenInterfaces}
  const linked = useForm<Entity0>();
  const order = useForm<{ note: string; address: { city: string }; lines: { count: number }[] }>();`;

test.each([
  "order.register('‸')",
  "order.setValue('‸')",
  "order.watch('‸')",
  '<Controller control={order.control} name="‸" />',
])('%s offers every name of a finite form', (call) => {
  expect(completionsIn(preamble + call).sort()).toEqual(['address', 'address.city', 'lines', 'note']);
});

test('useFieldArray offers only arrays', () => {
  expect(completionsIn(`${preamble}useFieldArray({ control: order.control, name: '‸' })`)).toEqual(['lines']);
});

test.each(["linked.register('‸')", '<Controller control={linked.control} name="‸" />'])(
  '%s offers three levels of a recursive form',
  (call) => {
    expect(completionsIn(preamble + call)).toEqual(expect.arrayContaining(['name0', 'link1.name1', 'link1.link0.id']));
  },
);

test.each(['register', 'setValue', 'setFocus'])('%s offers the next segment at any depth', (method) => {
  const start = 'link1.link2.link3.link4.link5.link6.link0.';
  const offered = completionsIn(`${preamble}linked.${method}('${start}na‸')`);
  expect(offered).toEqual(expect.arrayContaining([`${start}name0`, `${start}link1`]));
  expect(offered).not.toContain(`${start}name1`);
});
