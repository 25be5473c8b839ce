import type { FieldNode } from '../form/tree/node';
import { isContainer, isObject } from '../form/tree/plain-data';

export type IsSecret = (node: FieldNode, value: unknown) => boolean;

/** Always this long, so that it does not give away a password's length. */
const mask = '••••••••';
const maxMembers = 8;
const maxDepth = 3;
const maxCharacters = 200;

function previewLeaf(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.slice(0, maxCharacters)) + (value.length > maxCharacters ? '…' : '');
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'function';
  if (!isObject(value)) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (globalThis.File && value instanceof File) return `File(${JSON.stringify(value.name)})`;
  if (globalThis.FileList && value instanceof FileList) return `FileList(${value.length})`;
  return value.constructor?.name ?? 'Object';
}

/** A value on one line. It is cut short in length and depth, so a huge or cyclic one costs no more than any other. */
export function previewValue(node: FieldNode, value: unknown, isSecret: IsSecret, depth = 0): string {
  if (value != null && value !== '' && isSecret(node, value)) return mask;
  if (!isContainer(value)) return previewLeaf(value);
  const isList = Array.isArray(value);
  const keys = Object.keys(isList ? value.slice(0, maxMembers + 1) : value);
  const members = keys.slice(0, depth < maxDepth ? maxMembers : 0).map((key) => {
    const text = previewValue(node.child(key), value[key], isSecret, depth + 1);
    return isList ? text : `${key}: ${text}`;
  });
  if (members.length < keys.length) members.push('…');
  return isList ? `[${members.join(', ')}]` : `{${members.join(', ')}}`;
}

/** Yup's messages may quote the value. A very short one counts only in quotes, since it would match ordinary words. */
export function maskMessage(message: string, secret: unknown): string {
  const text = typeof secret === 'string' || typeof secret === 'number' ? `${secret}` : '';
  return text ? message.replaceAll(text.length > 3 ? text : `"${text}"`, mask) : message;
}
