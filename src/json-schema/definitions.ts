import type { Dialect } from './dialect';
import type { JSONSchema } from './json';

/** Far past any schema written by hand, and well short of the stack. */
const deepestNesting = 200;

/** The named schemas of one document. A schema gets a name only when it turns out to contain itself. */
export class Definitions {
  private readonly dialect: Dialect;
  private readonly named = new Map<string, JSONSchema>();
  private readonly names = new Map<object, string>();
  /** The schemas that are being converted, outermost first. */
  private readonly open: object[] = [];
  /** The schema that the whole document stands for. */
  root: object | undefined;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  /** Reserves a name that is like `wish` and safe in a URL. */
  reserve(wish: string | undefined): string {
    const stem = wish?.replace(/[^\w.-]/g, '') || 'Schema';
    let name = stem;
    for (let count = 2; this.named.has(name); count++) name = `${stem}${count}`;
    this.named.set(name, {});
    return name;
  }

  pointerTo(name: string): string {
    return ['#', ...this.dialect.definitionsPath, name].join('/');
  }

  /** Gives a reserved name its schema, and returns a reference to it. */
  define(name: string, json: JSONSchema): JSONSchema {
    this.named.set(name, json);
    return { $ref: this.pointerTo(name) };
  }

  /** What `convert` gives, or a reference to that if the schema is recursive. */
  inlineOrRefer(schema: object, label: string | undefined, convert: () => JSONSchema): JSONSchema {
    if (this.open.includes(schema)) {
      if (schema === this.root && this.dialect.isOwnDocument) return { $ref: '#' };
      if (!this.names.has(schema)) this.names.set(schema, this.reserve(label));
    }
    const known = this.names.get(schema);
    if (known) return { $ref: this.pointerTo(known) };
    if (this.open.push(schema) > deepestNesting) {
      throw new TypeError(
        'This schema has no end, since it builds a new schema at each level. Keep it in a variable, and return that from lazy().',
      );
    }
    const json = convert();
    this.open.pop();
    const name = this.names.get(schema);
    return name ? this.define(name, json) : json;
  }

  /** The keywords that hold the named schemas, to go at the root of the document. */
  toKeywords(): JSONSchema {
    if (this.named.size === 0) return {};
    const named: JSONSchema = Object.fromEntries(this.named);
    return this.dialect.definitionsPath.reduceRight((inner, key) => ({ [key]: inner }), named);
  }
}
