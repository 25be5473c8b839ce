import { array, number, object } from 'formwright';
import { expect, test } from 'vitest';

const row = object({ count: number(), least: number().min(5) });
const input = { count: '1', least: '2' };
const cast = { count: 1, least: 2 };
const quote = ({ value }: { value: unknown }) => JSON.stringify(value);

test('a message sees the cast value of a container in which something has failed', () => {
  const result = object({ rows: array(row).min(2, quote) }).safeValidateSync({ rows: [input] });
  expect(result).toHaveProperty('issues.1.message', JSON.stringify([cast]));
});

test('a thrown error holds the cast value', async () => {
  await expect(row.validate(input, { abortEarly: false })).rejects.toHaveProperty('value', cast);
});

test('the first issue alone is found in cast values', () => {
  const result = row.safeValidateSync(input, { abortEarly: true });
  expect(result).toMatchObject({ issues: [{ path: ['least'], type: 'min' }] });
});
