import { render } from '@testing-library/react';
import { useFieldArray, useForm, useFormState, useWatch } from 'formwright/react';
import * as React from 'react';
import { memo } from 'react';
import { describe, expect, test } from 'vitest';
import { bindings, Controlled, input, mount, rows, run, shown, type } from './harness';

const { Activity } = React;

// React 18 has no Activity.
describe.runIf(Activity)('Activity', () => {
  const within = (hidden, children) => <Activity mode={hidden ? 'hidden' : 'visible'}>{children}</Activity>;

  test.each(bindings)('keeps the value and rules of $binding through hiding', async ({ Input }) => {
    const page = await mount({ defaultValues: { a: '' } }, ({ control }, { hidden }) =>
      within(hidden, <Input control={control} name="a" rules={{ minLength: 3 }} />),
    );
    await type('a', 'x');
    await page.update({ hidden: true });
    expect(page.form.getValues()).toEqual({ a: 'x' });
    await page.update({});
    expect([shown(), await page.submit()]).toEqual([['x'], { errors: { a: 'minLength' } }]);
  });

  test('has readers catch up with what changed while they were hidden', async () => {
    const Readers = memo(() => {
      const { fields } = useFieldArray({ name: 'rows' });
      return (
        <>
          {[useWatch({ name: 'a' }), useFormState().errors.a?.type, fields.length].join()}
          <Controlled name="a" />
        </>
      );
    });
    const page = await mount({ defaultValues: { a: 'old', ...rows('1') } }, (_, { hidden }) =>
      within(hidden, <Readers />),
    );
    await page.update({ hidden: true });
    await run(() => page.form.reset({ a: 'new', ...rows('1', '2') }));
    await run(() => page.form.setError('a', { type: 'own' }));
    await page.update({});
    expect([document.body.textContent, shown()]).toEqual(['new,own,2', ['new']]);
  });

  test.each([[{ defaultValues: { a: '' } }], [{ values: { a: '' } }]])(
    'around a whole form with %o keeps its typing and its state live',
    async (options) => {
      function Page() {
        const { register, formState } = useForm({ mode: 'onChange', ...options });
        return <input {...register('a', { minLength: 3 })} title={formState.errors.a?.type} />;
      }
      const { rerender } = await run(() => render(within(false, <Page />)));
      await type('a', 'x');
      await run(() => rerender(within(true, <Page />)));
      await run(() => rerender(within(false, <Page />)));
      expect([shown(), input('a').title]).toEqual([['x'], 'minLength']);
      await type('a', 'long');
      expect(input('a').title).toBe('');
    },
  );
});
