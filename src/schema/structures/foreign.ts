import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Rule } from '../rules/rule';
import { appendSegment, readKey, type Segment, writeKey } from '../seam/path';
import type { Place } from '../traversal/place';
import type { Structure } from '../traversal/plan';
import type { Eventual, Failure, Run } from '../traversal/run';
import { ValidationError } from '../validation-error';

type Verdict = Eventual<StandardSchemaV1.Result<unknown>>;

/** What other libraries' schemas have said during one validation. They cast and check in one step, and we in two. */
export interface ForeignNotes {
  /** By path: what casting returned there, and the verdict that came with it. */
  verdicts?: Map<string, { standard: unknown; value: unknown; verdict: Verdict }[]>;
  /** The values that async schemas gave after casting was over. */
  late?: [Place, unknown][];
}

function toFailures({ issues }: StandardSchemaV1.Result<unknown>, place: Place): Failure[] {
  const rule = new Rule({ test: Boolean }, { name: place.schema.type, key: ['mixed', 'default'] });
  return (issues ?? []).map(({ message, path = [], ...rest }) => {
    const segments = path.map((segment) => (typeof segment === 'object' ? segment.key : segment));
    const text = segments.reduce<string>(
      (above, key) => appendSegment(above, typeof key === 'number' ? key : String(key)),
      place.path,
    );
    const { code, type } = rest as { code?: string; type?: string };
    return { place, rule, error: new ValidationError(message, place.value, text, code ?? type ?? rule.name, true) };
  });
}

/** The value at `root` with the values that arrived after casting put in. The input is copied, never changed. */
export function withLateValues(root: Place, late: readonly [Place, unknown][]): unknown {
  const top: Record<Segment, unknown> = { root: root.value };
  const copies = new Set<unknown>();
  for (const [place, value] of late) {
    let [holder, key]: [object, Segment] = [top, 'root'];
    for (const next of place.segments.slice(root.segments.length)) {
      const child = readKey(holder, key) as object;
      const copy = copies.has(child) ? child : Array.isArray(child) ? child.slice() : { ...child };
      copies.add(copy);
      writeKey(holder, key, copy);
      [holder, key] = [copy, next];
    }
    writeKey(holder, key, value);
  }
  return top.root;
}

/** Another library's schema, run through the Standard Schema interface, once for each value. */
export class Foreign implements Structure {
  readonly kind = 'foreign';
  private readonly standard: StandardSchemaV1;
  private readonly skipsUndefined: boolean;

  constructor(standard: StandardSchemaV1, skipsUndefined: boolean) {
    this.standard = standard;
    this.skipsUndefined = skipsUndefined;
  }

  wraps(value: unknown): boolean {
    return value !== undefined || !this.skipsUndefined;
  }

  private ask(value: unknown, run: Run): Verdict {
    const { validate, vendor } = this.standard['~standard'];
    const verdict = validate(value);
    if (!(verdict instanceof Promise)) return verdict;
    run.abandon(verdict);
    return run.allowAsync(verdict, vendor);
  }

  cast(input: unknown, place: Place, run: Run): unknown {
    const verdict = this.ask(input, run);
    const isKnown = !(verdict instanceof Promise);
    if (isKnown && verdict.issues && run.manner.asserts) {
      throw new TypeError(`The value of ${place.path || 'field'} could not be cast: ${verdict.issues[0]?.message}`);
    }
    const value = isKnown && !verdict.issues ? verdict.value : input;
    const { foreign } = run.manner;
    foreign.verdicts ??= new Map();
    foreign.verdicts.set(place.path, [
      { standard: this.standard, value, verdict },
      ...(foreign.verdicts.get(place.path) ?? []),
    ]);
    return value;
  }

  check(place: Place, run: Run): void {
    const { foreign } = run.manner;
    const notes = foreign.verdicts?.get(place.path)?.filter(({ value }) => Object.is(value, place.value));
    // A lazy may build its schema anew for each pass.
    const note =
      notes?.find(({ standard }) => standard === this.standard) ?? (notes?.length === 1 ? notes[0] : undefined);
    const verdict = note?.verdict ?? this.ask(place.value, run);
    if (!(verdict instanceof Promise)) run.add(toFailures(verdict, place));
    else {
      run.add(
        verdict.then((result) => {
          foreign.late ??= [];
          if (note && !result.issues && !run.manner.onCustomTest) foreign.late.push([place, result.value]);
          return toFailures(result, place);
        }),
      );
    }
  }
}
