import fc from 'fast-check';
import { date, fromText } from 'formwright';
import { afterEach, describe, expect, it, vi } from 'vitest';

function read(text: string, locale?: string) {
  const result = fromText(date().label('Start'), { locale }).safeValidateSync(text);
  return result.success ? result.data : result.issues.map((issue) => issue.message).join();
}

afterEach(() => {
  vi.unstubAllEnvs();
});

describe('dates as people type them', () => {
  it.each([
    [undefined, '2024-03-04'],
    [undefined, '2024/3/4'],
    [undefined, 'March 4th, 2024'],
    [undefined, '04-MAR-2024'],
    ['en-US', '03/04/2024'],
    ['en-GB', '04/03/2024'],
    ['de', '2024-03-04'],
    ['de', ' 4.3.2024 '],
    ['de', '4. März 2024'],
    ['es', '4 de marzo de 2024'],
    ['uk', '4 березня 2024 р.'],
    ['uk', '4 березень 2024'],
    ['ja', '２０２４年３月４日'],
    ['ko', '2024. 3. 4.'],
    ['ar-EG', '٤\u200f/٣\u200f/٢٠٢٤'],
    ['th', '2024-03-04'],
  ])('in %s, %j is 4 March 2024', (locale, text) => {
    expect(read(text, locale)).toEqual(new Date(2024, 2, 4));
  });

  it.each([
    ['2024-06-03T10:00:00.7Z', '2024-06-03T10:00:00.700Z'],
    ['2024-06-03T10:00+02:00', '2024-06-03T08:00:00.000Z'],
    ['2024-06-03 10:00:05-0030', '2024-06-03T10:30:05.000Z'],
    ['0099-01-01T00:00Z', '0099-01-01T00:00:00.000Z'],
  ])('reads %s as the instant %s', (text, instant) => {
    expect(read(text)).toEqual(new Date(instant));
  });

  it('reads a time with no zone as local', () => {
    expect(read('2024-03-04T09:30')).toEqual(new Date(2024, 2, 4, 9, 30));
    expect(read('4.3.2024, 9:30', 'de')).toEqual(new Date(2024, 2, 4, 9, 30));
  });

  it('takes a month’s abbreviation only if it fits one month', () => {
    expect(read('4 Sept 2024', 'en-US')).toEqual(new Date(2024, 8, 4));
    expect(read('4 červen 2024', 'cs')).toEqual(new Date(2024, 5, 4));
    expect(read('4 jui 2024', 'fr')).toMatch(/must be a real date/);
  });

  it.each([undefined, 'ja'])('refuses 03/04/2024 as ambiguous in %s, which gives no order for it', (locale) => {
    expect(read('03/04/2024', locale)).toBe(
      'Start is ambiguous: the day or the month could come first. Write it like 2024-12-31',
    );
  });

  it('needs no locale for a date that has only one reading', () => {
    expect([read('25/12/2024'), read('12/25/2024')]).toEqual([new Date(2024, 11, 25), new Date(2024, 11, 25)]);
    expect(read('04/04/2024')).toEqual(new Date(2024, 3, 4));
  });

  it.each([
    ...['room 7', '7', '2024', '2024-03', 'March 2024', '1700000000000', '3/4/24', '3/2024/4', 'March April 2024'],
    ...['2023-02-29', '2024-13-01', '2024-00-10', '25/12/2024', '4 Smarch 2024', '3/4/2024 or so', '3/4/2024/5'],
    ...['2024-03-04T24:00', '2024-03-04T10:60', '2024-03-04T10:00+24:00', '3/4/2024 9:30 pm', '+275760-09-13T00:00-01'],
  ])('in American English, %j is refused', (text) => {
    expect(read(text, 'en-US')).toBe('Start must be a real date, such as 12/31/2024');
  });

  it('does not take a year of another calendar for a Gregorian one', () => {
    expect(read('4/3/2567', 'th')).toBe('Start must be a real date, such as 2024-12-31');
    expect(read('۱۴۰۲/۱۲/۱۴', 'fa')).toBe('Start must be a real date, such as 2024-12-31');
    expect(read('4 มี.ค. 2024', 'th-u-ca-gregory')).toEqual(new Date(2024, 2, 4));
  });

  // In São Paulo this day began at one o'clock.
  it.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'America/Sao_Paulo'])('keeps the day in %s', (zone) => {
    vi.stubEnv('TZ', zone);
    expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
    for (const text of ['2018-11-04', '04.11.2018', '4. November 2018']) {
      expect((read(text, 'de') as Date).toDateString()).toBe('Sun Nov 04 2018');
    }
  });

  it('reads back whatever Intl writes', () => {
    const locales = 'ar-EG bg ca cs de el en en-GB es fi fr he hi hu ja ko pl pt ru sv tr uk ur vi zh'.split(' ');
    const schemas = new Map(locales.map((locale) => [locale, fromText(date(), { locale })]));
    const days = fc.integer({ min: 1, max: 40_000 }).map((day) => new Date(1950, 0, day));
    const months = fc.constantFrom('numeric', '2-digit', 'short', 'long');
    const property = fc.property(fc.constantFrom(...locales), days, months, (locale, day, month) => {
      const text = day.toLocaleDateString(locale, { year: 'numeric', month, day: 'numeric' });
      expect(schemas.get(locale)?.validateSync(text)).toEqual(day);
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });
});
