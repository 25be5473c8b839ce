/** A valid e-mail address as the HTML standard defines it for `<input type="email">`, so `a@b` is one. */
export const emailPattern: RegExp =
  // biome-ignore lint/complexity/noUselessEscapeInRegex: `describe()` shows the source, which is the standard's to the letter.
  /^[a-zA-Z0-9.!#$%&'*+\/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/;

/** The same, ending in a top-level domain: two or more letters, or an internationalised one in its `xn--` form. */
export function emailWithTldPattern(): RegExp {
  return new RegExp(`${emailPattern.source}(?<=\\.(?:[a-zA-Z]{2,63}|[xX][nN]--[a-zA-Z0-9-]{1,59}))`);
}
