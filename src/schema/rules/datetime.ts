import type { Message } from '../messages/message-types';
import { predicate, Rule } from './rule';

/** Options of `datetime()`. */
export type DateTimeOptions = {
  message?: Message<{ allowOffset?: boolean; precision?: number }>;
  /** Accepts an offset such as `+02:00` as well as `Z`. */
  allowOffset?: boolean;
  /** The exact number of digits after the seconds. */
  precision?: number;
};

const regex = /^\d{4}-\d{2}-\d{2}T\d{2}:\d{2}:\d{2}(\.\d+)?(([+-]\d{2}(:?\d{2})?)|Z)$/;
const clockPattern =
  /T(?:(?:[01]\d|2[0-3]):(?:[0-5]\d:[0-5]\d|59:60)(?:\.\d+)?|24:00:00(?:\.0+)?)(?:Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)$/;

function isRealDateTime(text: string): boolean {
  return (
    regex.test(text) &&
    clockPattern.test(text) &&
    new Date(text.slice(0, 10)).getUTCDate() === Number(text.slice(8, 10))
  );
}

/** The three rules of `datetime()`. Each lets the empty string through. */
export function dateTimeRules({ message, allowOffset, precision }: DateTimeOptions): Rule[] {
  const rule = (name: string, params: Record<string, unknown>, holds: (text: string) => boolean): Rule =>
    new Rule(
      predicate((text: string) => text === '' || holds(text)),
      { name, key: ['string', name], message: message || undefined, params },
    );
  return [
    rule('datetime', { regex }, isRealDateTime),
    rule('datetime_offset', { allowOffset }, (text) => allowOffset || /^\d{4}.*\dZ$/.test(text)),
    rule('datetime_precision', { precision }, (text) => {
      const time = /^\d{4}[\d-]*[T ][\d:]+(?:[.,](\d+))?/.exec(text);
      return precision == null || (!!time && (time[1] ?? '').length === precision);
    }),
  ];
}
