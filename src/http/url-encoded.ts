import { decodeText } from './charset';
import { type Entry, Undecodable } from './name-tree';

function decodeUtf8(component: string): string {
  try {
    return decodeURIComponent(component);
  } catch {
    // A percent sign that starts no escape stands for itself, as it does in URLSearchParams.
    return component.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
  }
}

// In Shift_JIS and its kin the second byte of a character may be left unescaped, so whole ASCII runs are decoded.
function decodeLegacy(component: string, decoder: TextDecoder): string {
  return component.replace(/[ -~]+/g, (run) => {
    const bytes = new Uint8Array(run.length);
    let size = 0;
    for (let position = 0; position < run.length; position++) {
      const digits = run[position] === '%' ? run.slice(position + 1, position + 3) : '';
      const isEscape = /^[\da-f]{2}$/i.test(digits);
      bytes[size++] = isEscape ? Number.parseInt(digits, 16) : run.charCodeAt(position);
      if (isEscape) position += 2;
    }
    return decodeText(bytes.subarray(0, size), decoder);
  });
}

function decodeComponent(component: string, legacy: TextDecoder | undefined): string | Undecodable {
  const spaced = component.replaceAll('+', ' ');
  if (!spaced.includes('%')) return spaced;
  try {
    return legacy ? decodeLegacy(spaced, legacy) : decodeUtf8(spaced);
  } catch {
    return new Undecodable(legacy?.encoding.toUpperCase() ?? 'UTF-8');
  }
}

/**
 * The pairs of a query string or URL-encoded body. Unlike URLSearchParams it yields one at a time, so that a limit can
 * stop it early, and it marks bytes that it cannot decode instead of replacing them.
 */
export function* urlEncodedEntries(text: string, decoder?: TextDecoder): Generator<Entry> {
  const legacy = decoder?.encoding.startsWith('utf-') ? undefined : decoder;
  for (const [pair] of text.matchAll(/[^&]+/g)) {
    const equals = pair.indexOf('=');
    const name = decodeComponent(equals === -1 ? pair : pair.slice(0, equals), legacy);
    if (name instanceof Undecodable) throw name.refusalAt([]);
    yield [name, equals === -1 ? '' : decodeComponent(pair.slice(equals + 1), legacy)];
  }
}
