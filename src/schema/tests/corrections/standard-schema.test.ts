import { array, lazy, number, object, string } from 'formwright';
import { expect, test } from 'vitest';

const schema = object({ name: string().required(), rows: array(object({ 'a.b': number().min(1) })) });

test('a schema names the version and its vendor', () => {
  expect(schema['~standard']).toMatchObject({ version: 1, vendor: expect.stringMatching(/^(yup|formwright)$/) });
});

test('the cast value comes back at once', () => {
  expect(schema['~standard'].validate({ name: 1 })).toEqual({ value: { name: '1' } });
  expect(lazy(() => number())['~standard'].validate('1')).toEqual({ value: 1 });
});

test('every issue comes back at once, with its path as keys', () => {
  const { issues }: any = schema['~standard'].validate({ rows: [{ 'a.b': 0 }] });
  expect(issues.map((issue: any) => [issue.path.map(String), issue.message])).toEqual([
    [['name'], 'name is a required field'],
    [['rows', '0', 'a.b'], 'rows[0]["a.b"] must be greater than or equal to 1'],
  ]);
});

test('an issue at the root has no keys', async () => {
  const { issues } = await number().required()['~standard'].validate(undefined);
  expect(issues?.map((issue) => issue.path ?? [])).toEqual([[]]);
});

test('the result is a promise only when a test returns one', async () => {
  const { validate } = string().test('free', 'Taken', (name) => !name || Promise.resolve(name !== 'root'))['~standard'];
  expect(validate('')).toEqual({ value: '' });
  await expect(validate('ann')).resolves.toEqual({ value: 'ann' });
  await expect(validate('root')).resolves.toMatchObject({ issues: [{ message: 'Taken' }] });
});
