const isoPattern =
  /^(\d{4}|[+-]\d{6})(?:-?(?:W(\d\d)(?:-?(\d))?|(\d{3})(?!\d)|(\d\d)(?:-?(\d\d))?))?(?:(?:[T ]|(?=\d{4}))(\d\d)(?::?(\d\d)(?::?(\d\d))?)?(?:[.,](\d+))?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

const second = 1000;
const minute = 60 * second;
const hour = 60 * minute;
/** What `readUsualInstant` counts for 1 January 1970. */
const daysBeforeEpoch = 719_469;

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

const usualPattern = /^\d{4}-\d\d-\d\dT\d\d:[0-5]\d:[0-5]\d(?:\.\d{3})?Z$/;

function twoDigits(text: string, position: number): number {
  return (text.charCodeAt(position) - 48) * 10 + text.charCodeAt(position + 1) - 48;
}

/** Reads the form that `toISOString` and most APIs write, several times faster than the general way and `Date.parse`. */
function readUsualInstant(text: string): number | undefined {
  if (!usualPattern.test(text)) return undefined;
  const [year, month, day, hours] = [
    twoDigits(text, 0) * 100 + twoDigits(text, 2),
    twoDigits(text, 5),
    twoDigits(text, 8),
    twoDigits(text, 11),
  ];
  const length = month === 2 ? 28 : 30 + ((month + (month >> 3)) & 1);
  if (month < 1 || month > 12 || day < 1 || day > length || hours > 23) return undefined;
  // Counting years from March puts each leap day at a year's end.
  const [years, months] = month > 2 ? [year, month - 3] : [year - 1, month + 9];
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const days = years * 365 + leapDays + Math.floor((153 * months + 2) / 5) + day - daysBeforeEpoch;
  const part = text.length > 20 ? twoDigits(text, 20) * 10 + text.charCodeAt(22) - 48 : 0;
  return (days * 24 + hours) * hour + twoDigits(text, 14) * minute + twoDigits(text, 17) * second + part;
}

/**
 * The time that an ISO 8601 text names: in local time where it has no zone, and NaN where no such day or time exists.
 * Undefined for a text in any other form.
 */
export function parseIsoDate(text: string): number | undefined {
  const usual = readUsualInstant(text);
  if (usual !== undefined) return usual;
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
