import type { AnySchema } from '../schema/schema';
import { allowedValuesOf } from '../schema/seam/choices';
import { readKey, type Segment } from '../schema/seam/path';
import type { Reader } from '../schema/seam/reader';
import { appendKey, spell } from './name-syntax';
import type { BoundarySchema, ParseOptions } from './options';
import { isGroup } from './plain-data';
import { branchesOf, childOf, declares, holdsItems, holdsKeys, type Structure, structureOf } from './structure';

/** A name and its text or file, as `FormData` takes them. */
export type FormEntry = [name: string, value: string | Blob];

/** The form's own `locale` and `context`. */
export type EncodeFormOptions = Pick<ParseOptions, 'locale' | 'context'>;

/** A file from another frame is no instance of this one's `Blob`. */
export function isBlob(value: unknown): value is Blob {
  return value instanceof Blob || /^\[object (?:File|Blob)]$/.test(Object.prototype.toString.call(value));
}

/** Where a value stands. */
interface Spot {
  name: string;
  schema: Structure | undefined;
  /** Set at and below a schema that went through `fromText`, whose locale holds whatever the server's is. */
  reader: Reader | undefined;
}

/** 1.234 as `1234e-3`, which has no mark that a locale could take for another, and which any server can parse. */
function withoutPoint(value: number): string {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return `${whole}${fraction}e${Number(exponent) - fraction.length}`;
}

/** Where a point groups thousands, this would be read as another number, and not refused. */
const looksGrouped = /^-?[1-9]\d{0,2}\.\d{3}(?!\d)/;

/** Multipart data escapes a quote in a name, and not every parser undoes that, so quotes are the last resort. */
function nameOf(parent: string, key: string): string {
  return key.includes('.') && !/^["']|[[\]]/.test(key) ? `${parent}[${key}]` : appendKey(parent, key);
}

/** Whether a union's branch could have made this object, going by its tags and by the keys that any branch declares. */
function describes(branch: Structure, value: Record<string, unknown>, all: Structure[]): boolean {
  return Object.entries(value).every(([key, member]) => {
    if (!all.some((each) => declares(each, key))) return true;
    const tags = allowedValuesOf(childOf(branch, key));
    return member == null || !branch.fields || (declares(branch, key) && (tags?.includes(member) ?? true));
  });
}

class FormEncoder {
  readonly entries: FormEntry[] = [];
  private readonly context: object | undefined;
  private readonly readsPoints: boolean;

  constructor({ locale, context }: EncodeFormOptions) {
    this.context = context;
    this.readsPoints = !locale || (0.5).toLocaleString(locale).includes('.');
  }

  /** The schemas that may check a value, with conditions and lazy schemas resolved. */
  branchesFor(schema: Structure | undefined, value: unknown, parent?: object): Structure[] {
    const resolve = (each: Structure | undefined): Structure | undefined =>
      each?.resolve({ value, parent, context: this.context });
    return branchesOf(resolve(schema), resolve);
  }

  write(value: unknown, { name, schema, reader: outer }: Spot, parent?: object): void {
    const branches = this.branchesFor(schema, value, parent);
    const reader = [...branches, schema].map((each) => each?.spec?.reader).find(Boolean) ?? outer;
    if (isGroup(value)) {
      const isList = Array.isArray(value);
      const fitting = branches.filter(isList ? holdsItems : holdsKeys);
      const holder = isList ? fitting[0] : (fitting.find((branch) => describes(branch, value, fitting)) ?? fitting[0]);
      const written = this.entries.length;
      this.writeMembers(value, { name, schema: holder, reader });
      if (name && this.entries.length === written) this.entries.push([`${name}[]`, '']);
    } else if (typeof FileList !== 'undefined' && value instanceof FileList) {
      for (const file of value) this.entries.push([name, file]);
    } else if (isBlob(value)) {
      this.entries.push([name, value]);
    } else if (typeof value === 'number') {
      this.entries.push([name, this.numberText(value, { name, schema: branches[0], reader })]);
    } else if (value !== undefined || Array.isArray(parent) || branches.some(({ type }) => type === 'boolean')) {
      // A missing item would shorten its list, and a missing boolean is read as an unticked box.
      this.entries.push([name, (value instanceof Date && value.toJSON()) || String(value ?? '')]);
    }
  }

  private writeMembers(group: Record<string, unknown>, { name, schema, reader }: Spot): void {
    const segments: Segment[] = Array.isArray(group)
      ? [...group.keys()]
      : [...new Set([...Object.keys(group), ...Object.keys(schema?.fields ?? {})])];
    for (const segment of segments) {
      const spot = { name: nameOf(name, String(segment)), schema: schema && childOf(schema, segment), reader };
      this.write(readKey(group, segment), spot, group);
    }
  }

  private numberText(value: number, { schema, reader }: Spot): string {
    const plain = String(value);
    if (!Number.isFinite(value) || Number.isSafeInteger(value)) return plain;
    // Digits written out promise that each one is kept, which past 2^53 a reader cannot.
    if (Number.isInteger(value)) return withoutPoint(value);
    const isReadBack =
      !reader || (schema !== undefined && reader.read(plain, schema as unknown as AnySchema) === value);
    return this.readsPoints && isReadBack && !looksGrouped.test(plain) ? plain : withoutPoint(value);
  }
}

/**
 * The entries that `parseFormData` reads back as these values, whether it is given the form's locale or none. Under
 * any other locale a fraction may be refused, but is never read as another number. Names are the form's own, such as
 * `pets.0.name`, and a date is its ISO instant.
 */
export function encodeForm(
  schema: BoundarySchema | undefined,
  values: object,
  options: EncodeFormOptions = {},
): FormEntry[] {
  // Another library's schema has no structure to go by.
  const root = schema && '__isYupSchema__' in schema ? structureOf(schema) : undefined;
  const encoder = new FormEncoder(options);
  encoder.write(values, { name: '', schema: root, reader: undefined });
  return root
    ? encoder.entries.map(([name, value]) => [spell(name, (whole) => declares(root, whole)), value])
    : encoder.entries;
}
