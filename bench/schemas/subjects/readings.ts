import { isInteger, isNumber, isObject, isText } from '../by-hand';
import type { Subject } from '../subject';

const sensors: string[] = ['north', 'south', 'east', 'west'];

function isReading(row: unknown): boolean {
  return isObject(row) && isInteger(row.at, 0, Infinity) && isText(row.sensor, 1, 20) && isNumber(row.level, 0, 1000);
}

export const readings: Subject<unknown[]> = {
  title: '100,000 small records',
  generate: (random) =>
    random.list(100_000, 100_000, () => ({
      at: random.integer(0, 86_400),
      sensor: random.pick(sensors),
      level: random.price(),
    })),
  yup: ({ array, object, string, number }) =>
    array(
      object({
        at: number().required().integer().min(0),
        sensor: string().required().max(20),
        level: number().required().min(0).max(1000),
      }).required(),
    ).required(),
  byHand: (rows) => (Array.isArray(rows) && rows.every(isReading) ? rows : 1),
};
