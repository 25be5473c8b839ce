/** How one value is written in an input, and read from it: by the locale for people, and never so for machines. */
import { allowedValuesOf } from '../../../schema/seam/choices';
import type { TextReader } from '../../../schema/seam/reader';
import { createTextReader, readsText } from '../../../schema/text/text-reader';
import type { InputSource } from '../../inputs/settings';
import type { Shape } from '../../judges/schema-shape';
import { Unread } from '../../tree/tree';

/** Whether people write this input's text. That of a number input, a date picker or a choice is the machine's. */
export function isTypedIn(source: InputSource | undefined): boolean {
  return !source || /^(?:text|textarea|search|tel|email|url|password)$/.test(source.type ?? '');
}

/** Whether text stands for something else under these branches. One that takes any text takes it as it is. */
export function convertsText(branches: Shape[]): boolean {
  return !branches.some((branch) => branch.type === 'string' && !allowedValuesOf(branch)) && branches.some(readsText);
}

/** Whether a field's text is its value. */
export function isText(branches: Shape[]): boolean {
  return branches[0]?.type === 'string' && !convertsText(branches);
}

/** A Date in the format of a date input of this type, on the user's clock. */
export function toDateInput(date: Date, type: string | undefined): string {
  // A zone's old offsets have seconds in them, which `getTimezoneOffset` cuts off.
  const wall = new Date(0);
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  wall.setUTCHours(date.getHours(), date.getMinutes());
  const localTime = wall.toJSON() ?? '';
  if (type === 'time') return localTime.slice(11, 16);
  return localTime.slice(0, type === 'datetime-local' ? 16 : type === 'month' ? 7 : 10);
}

/** A month input stands for the first day of its month. */
export function withDay(text: string, source: InputSource | undefined): string {
  return source?.type === 'month' && /^\d+-\d\d$/.test(text) ? `${text}-01` : text;
}

/** The two notations of a form in one locale. */
export class Notation {
  readonly #people: TextReader;
  readonly #machine: TextReader = createTextReader(undefined);

  constructor(readonly locale: string | undefined) {
    this.#people = createTextReader(locale);
  }

  /**
   * What text means under one of the branches, or `Unread`. Text that a program has put into a machine's input or into
   * data, and that no machine would write, can only be meant as people write it.
   */
  read(text: string, branches: Shape[], { isTyped }: { isTyped: boolean }): unknown {
    if (branches.some((branch) => text && allowedValuesOf(branch)?.includes(text))) return text;
    let isKept = false;
    for (const reader of isTyped ? [this.#people] : [this.#machine, this.#people]) {
      for (const branch of branches) {
        if (text.trim() && (branch.type === 'string' || reader.explain(text, branch))) continue;
        const value = reader.read(text, branch);
        if (value !== text) return value;
        isKept = true;
      }
      if (isKept) return text;
    }
    return new Unread(text);
  }

  /** The text that an input reads back as this value. */
  show(value: unknown, branches: Shape[], source: InputSource | undefined): string {
    if (value instanceof Date && /^(?:date|month|time)/.test(source?.type ?? ''))
      return toDateInput(value, source?.type);
    const branch = branches.find((each) => each.isType(value)) ?? (branches[0] as Shape);
    return (isTypedIn(source) ? this.#people : this.#machine).show(value, branch);
  }
}
