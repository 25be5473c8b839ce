import type { Check } from './rule';

/** Looks for a regular expression in a string. */
export function pattern(regex: RegExp, { allowsEmpty = false }: { allowsEmpty?: boolean } = {}): Check {
  // `test` on these would carry `lastIndex` over from one value to the next.
  const keepsState = regex.global || regex.sticky;
  return {
    constraint: { kind: 'pattern', regex, allowsEmpty },
    test(value: string): boolean {
      try {
        return (allowsEmpty && value === '') || (keepsState ? value.search(regex) >= 0 : regex.test(value));
      } catch {
        // On a text of many megabytes, a repeated group runs the engine out of stack.
        return false;
      }
    },
  };
}
