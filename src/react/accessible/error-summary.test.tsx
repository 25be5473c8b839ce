import { fireEvent, screen } from '@testing-library/react';
import { array, object, string } from 'formwright';
import { ErrorSummary, setIssues, useFieldArray } from 'formwright/react';
import { expect, test } from 'vitest';
import { Controlled, focused, mount, nextTask, run, type } from '../conformance/harness';

const schema = object({ first: string().required('No first'), last: string().required('No last') });
const lines = () => screen.queryAllByRole('listitem').map(({ textContent }) => textContent);

const view = ({ register }, props) => (
  <>
    <ErrorSummary {...props} />
    <Controlled name="last" />
    <input id="first-input" {...register('first')} />
  </>
);

test('lists the errors in the order of the page, and goes away with the last of them', async () => {
  const page = await mount({ schema }, view, { reads: [] });
  expect(screen.queryByRole('region')).toBe(null);
  await page.submit();
  expect([screen.getByRole('alert').textContent, ...lines()]).toEqual(['There is a problem', 'No last', 'No first']);
  await type('last', 'x');
  expect(lines()).toEqual(['No first']);
  await type('first', 'x');
  expect(screen.queryByRole('region')).toBe(null);
});

test('each link focuses its input, whether or not that has an id', async () => {
  await (await mount({ schema }, view)).submit();
  expect(screen.getByText('No first').getAttribute('href')).toBe('#first-input');
  for (const name of ['first', 'last']) {
    expect(fireEvent.click(screen.getByText(`No ${name}`))).toBe(false);
    expect(focused()).toBe(name);
  }
});

test('with shouldFocus it takes the focus at each failed submit, and not while the user types', async () => {
  const page = await mount({ schema }, view, { props: { shouldFocus: true, heading: 'Oops', headingLevel: 3 } });
  for (const text of ['x', 'y']) {
    await page.submit();
    await nextTask();
    expect(document.activeElement).toBe(screen.getByRole('region', { name: 'Oops' }));
    fireEvent.click(screen.getByText('No first'));
    await type('last', text);
    expect(focused()).toBe('first');
  }
  expect(screen.getByRole('heading').tagName).toBe('H3');
});

test('issues with no field come first, all of them, as text and never as markup', async () => {
  const page = await mount({ schema }, view);
  const issues = [{ path: ['first'], message: 'Taken' }, { message: '<b>Closed</b>' }, { path: ['x'], message: 'Odd' }];
  await run(() => setIssues(page.form.control, issues));
  expect(lines()).toEqual(['<b>Closed</b>', 'Odd', 'Taken']);
  expect(screen.getAllByRole('link')).toHaveLength(1);
});

test("an array's own error links to its first input", async () => {
  function Rows() {
    return useFieldArray({ name: 'rows' }).fields.map(({ id }, row) => <Controlled key={id} name={`rows.${row}.a`} />);
  }
  const options = { schema: object({ rows: array().min(2, 'Too few') }), defaultValues: { rows: [{ a: '' }] } };
  await (await mount(options, () => [<ErrorSummary key="summary" />, <Rows key="rows" />])).submit();
  fireEvent.click(screen.getByRole('link', { name: 'Too few' }));
  expect(focused()).toBe('rows.0.a');
});

test('an error with no message is named by its label, unless renderMessage words it', async () => {
  const page = await mount({}, ({ register }, props) => (
    <>
      <ErrorSummary {...props} />
      <label>
        City
        <input {...register('city', { required: true })} />
      </label>
    </>
  ));
  await page.submit();
  expect(lines()).toEqual(['City']);
  await page.update({ renderMessage: ({ name, error }) => `${name}: ${error.type}` });
  expect(lines()).toEqual(['city: required']);
});
