/** Which URLs `url()` accepts beyond, or in place of, the usual ones. */
export interface UrlScope {
  /** The allowed schemes, such as `['https']`. The default is http, https, ftp, or none (`//example.com`). */
  protocols?: readonly string[];
  /** Also accepts hosts with no top-level domain, such as `localhost`, and IPv6 addresses. */
  allowLocal?: boolean;
}

// The contents of character classes, after RFC 3987.
const letter = 'a-z\\u00A0-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFEF';
const unreserved = `${letter}\\d._~\\-`;
const userCharacter = `${unreserved}%!$&'()*+,;=:`;
const octet = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';

/**
 * Takes linear time: each part is one run of a character class that cannot hold the character that ends it, and what
 * would need nested repetition (percent escapes, a dot before the last label) is asked by a look-ahead.
 */
function buildPattern({ protocols, allowLocal }: UrlScope): RegExp {
  const schemes = protocols?.map((protocol) => protocol.replace(/:$/, '').replace(/\W/g, '\\$&'));
  const scheme = schemes ? `(?:${schemes.join('|')}):` : '(?:(?:https?|ftp):)?';
  const domain = `(?=[${unreserved}]*?[${letter}\\d]\\.[${letter}])[${letter}\\d][${unreserved}]*[${letter}]\\.?`;
  const localHost = allowLocal
    ? `|(?=[${letter}])[${letter}\\d_\\-]*[${letter}\\d]|\\[[\\da-f]{0,4}:[\\da-f:.]{1,40}\\]`
    : '';
  return new RegExp(
    `^(?!.*%(?![\\da-f]{2}))${scheme}//(?:[${userCharacter}]*@)?` +
      `(?:(?:${octet}\\.){3}${octet}|${domain}${localHost})(?::\\d*)?` +
      `(?:/(?:[${userCharacter}@][${userCharacter}@/]*)?)?` +
      `(?:\\?[${userCharacter}@/?\\uE000-\\uF8FF]*)?(?:#[${userCharacter}@/?]*)?$`,
    'is',
  );
}

let usualPattern: RegExp | undefined;

/** The pattern of the URLs in `scope`. With none, it accepts exactly the URLs that Yup accepts. */
export function urlPattern(scope?: UrlScope): RegExp {
  if (scope) return buildPattern(scope);
  usualPattern ??= buildPattern({});
  return usualPattern;
}
