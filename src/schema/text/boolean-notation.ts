import type { Notation, Refusal } from './refusal';

/** The words that checkboxes, links and people use for true and false. */
export const booleanNotation: Notation<boolean> = {
  read(text: string): boolean | Refusal {
    if (/^(?:on|true|yes|1)$/i.test(text)) return true;
    return /^(?:off|false|no|0)$/i.test(text) ? false : 'boolean';
  },
};
