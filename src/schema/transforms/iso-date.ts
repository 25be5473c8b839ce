const isoPattern =
  /^(\d{4}|[+-]\d{6})(?:-?(?:W(\d\d)(?:-?(\d))?|(\d{3})(?!\d)|(\d\d)(?:-?(\d\d))?))?(?:(?:[T ]|(?=\d{4}))(\d\d)(?::?(\d\d)(?::?(\d\d))?)?(?:[.,](\d+))?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

const second = 1000;
const minute = 60 * second;
const hour = 60 * minute;

/** Midnight UTC. Unlike `Date.UTC`, it does not take the years 0 to 99 for 1900 to 1999. */
function utcDay(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

/** The day that a week date, an ordinal date or a calendar date names, if there is such a day. */
function readDay([, yearText, week, weekday = '1', ordinal, month = '1', day = '1']: RegExpExecArray):
  | Date
  | undefined {
  const year = Number(yearText);
  if (week) {
    // Week 1 is the one with 4 January in it, and a week belongs to the year of its Thursday.
    const monday = 4 - ((utcDay(year, 1, 4).getUTCDay() + 6) % 7) + (+week - 1) * 7;
    const exists = +weekday >= 1 && +weekday <= 7 && utcDay(year, 1, monday + 3).getUTCFullYear() === year;
    return exists ? utcDay(year, 1, monday + +weekday - 1) : undefined;
  }
  const date = utcDay(year, +month, +(ordinal ?? day));
  return date.getUTCFullYear() === year && (ordinal || date.getUTCMonth() === +month - 1) ? date : undefined;
}

/** Milliseconds since midnight, or NaN. A fraction belongs to the last unit written; 24:00 and leap seconds exist. */
function readClock([hours = '0', minutes, seconds, fraction = '0']: (string | undefined)[]): number {
  const part = seconds ? +fraction.slice(0, 3).padEnd(3, '0') : Math.round(+`.${fraction}` * (minutes ? minute : hour));
  const time = +hours * hour + +(minutes ?? 0) * minute + +(seconds ?? 0) * second + part;
  const fits =
    +(minutes ?? 0) < 60 && +(seconds ?? 0) < (minutes === '59' ? 61 : 60) && (+hours < 24 || time === 24 * hour);
  return fits ? time : Number.NaN;
}

/**
 * The time that an ISO 8601 text names: in local time where it has no zone, and NaN where no such day or time exists.
 * Undefined for a text in any other form.
 */
export function parseIsoDate(text: string): number | undefined {
  const match = isoPattern.exec(text);
  if (!match) return undefined;
  const day = readDay(match);
  if (!day) return Number.NaN;
  const clock = readClock(match.slice(7, 11));
  const [zone, sign, offsetHours = '0', offsetMinutes = '0'] = match.slice(11);
  if (zone) {
    const offset =
      +offsetHours < 24 && +offsetMinutes < 60 ? +offsetHours * hour + +offsetMinutes * minute : Number.NaN;
    return +day + clock + (sign === '-' ? offset : -offset);
  }
  const local = new Date(2000, 0, 1, 12);
  local.setFullYear(day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate());
  return local.setHours(0, 0, 0, clock);
}
