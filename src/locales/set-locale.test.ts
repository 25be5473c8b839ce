import { array, fromText, number, object, setLocale } from 'formwright';
import { parseQuery } from 'formwright/http';
import { de } from 'formwright/locales/de';
import { expect, it } from 'vitest';

function messageFor(query: string) {
  const result = parseQuery(object({ size: number(), box: object(), tag: array() }), query);
  return result.success ? undefined : result.issues[0]?.message;
}

it('a pack given to setLocale reaches rules, typed text and the boundaries', () => {
  setLocale(de);
  expect(() => number().required().validateSync(undefined)).toThrow('Dieses Feld ist ein Pflichtfeld');
  expect(() => fromText(number()).validateSync('x')).toThrow('Dieses Feld muss eine Zahl sein, zum Beispiel 1234.5');
  expect(messageFor('box=x')).toBe('box muss ein Objekt sein');
  expect(messageFor('tag[20000]=x')).toBe('tag hat einen zu hohen Index (höchstens 10.000)');
});

it('a default type error that quotes the value is not used at a boundary', () => {
  setLocale({ mixed: { notType: '${path}: ${originalValue} ist falsch' } });
  expect(messageFor('box=s3cret')).toBe('box must be a `object` type');
});
