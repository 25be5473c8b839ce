/** Random schemas, each with JSON values that come close to it. */
import fc from 'fast-check';
import {
  type AnySchema,
  array,
  boolean,
  discriminatedUnion,
  enumOf,
  lazy,
  literal,
  mixed,
  number,
  object,
  record,
  ref,
  string,
  tuple,
  union,
} from 'formwright';

// biome-ignore lint/suspicious/noExplicitAny: the steps are chained at random, across all the schema types.
type Loose = any;
type Step = (schema: Loose) => Loose;
type Drawing = { schema: Loose; sample(): unknown };
type Kind = { create(): Loose; steps: Step[]; samples: unknown[] };

const texts: string[] = [
  ...[
    '',
    'a',
    'ab',
    'abc',
    'AB',
    ' a',
    'a\nb',
    'É',
    'ß',
    '12',
    'a@b',
    'a@b.co',
    'a@b.',
    'HTTP://a.co/%2F',
    'http://localhost',
  ],
  ...[
    '018F3C2A-7b1e-7c4d-8a10-5e6f7a8b9c0d',
    '2024-02-29T10:00:00Z',
    '2023-02-29T10:00:00Z',
    '2024-06-03T10:00:00.120+02:00',
  ],
];
const numbers: number[] = [-1, 0, 0.5, 1, 2, 3, 10];
const anything: unknown[] = [null, true, false, 0, 1, 'a', '', [], [1], {}, { a: 1 }];

const kinds: Kind[] = [
  {
    create: string,
    samples: texts,
    steps: [
      (s) => s.min(2),
      (s) => s.max(2.5),
      (s) => s.length(2),
      (s) => s.matches(/^a/),
      (s) => s.matches(/b$/im),
      (s) => s.matches(/^\d+$/, { excludeEmptyString: true }),
      (s) => s.email(),
      (s) => s.email({ requireTld: true }),
      (s) => s.url(),
      (s) => s.url({ allowLocal: true }),
      (s) => s.uuid(),
      (s) => s.trim(),
      (s) => s.lowercase(),
      (s) => s.uppercase(),
      (s) => s.datetime(),
      (s) => s.datetime({ allowOffset: true, precision: 3 }),
      (s) => s.datetime({ precision: 0 }),
      (s) => s.oneOf(['a', 'ab', '']),
      (s) => s.notOneOf(['a', null]),
    ],
  },
  {
    create: number,
    samples: numbers,
    steps: [
      (s) => s.min(1),
      (s) => s.max(2),
      (s) => s.moreThan(1),
      (s) => s.lessThan(2),
      (s) => s.positive(),
      (s) => s.negative(),
      (s) => s.integer(),
      (s) => s.max(Infinity),
      (s) => s.oneOf([0, 0.5, 2]),
      (s) => s.notOneOf([1, undefined]),
      (s) => s.min(ref('c')),
    ],
  },
  { create: boolean, samples: [true, false], steps: [(s) => s.isTrue(), (s) => s.isFalse()] },
  { create: mixed, samples: anything, steps: [(s) => s.oneOf([1, 'a', null]), (s) => s.notOneOf([true, 0])] },
  { create: () => enumOf(['a', 1, null]), samples: anything, steps: [] },
  { create: () => literal('a'), samples: ['a', 'a', 'b'], steps: [] },
];

const commonSteps: Step[] = [
  (s) => s.required(),
  (s) => s.required(),
  (s) => s.nullable(),
  (s) => s.nullable(),
  (s) => s.defined(),
  (s) => s.optional(),
  (s) => s.notRequired(),
  (s) => s.label('A label'),
  (s) => s.test('custom', (value: unknown) => value !== 1),
];

/** Conditions on the fields `on` and `mode`, which every drawn object has. */
const conditions: ((then: Step, otherwise: Step) => Step)[] = [
  (then, otherwise) => (s) => s.when('on', { is: true, then, otherwise }),
  (then) => (s) => s.when('mode', { is: undefined, then }),
  (then) => (s) => s.when('mode', { is: null, then }),
  (then) => (s) => s.when('c', { is: 1, then }),
  (then, otherwise) => (s) =>
    s.when(['on', 'mode'], { is: (on: boolean, mode: string) => on || mode === 'y', then, otherwise }),
  (then, otherwise) => (s) =>
    s.when('mode', ([mode]: string[], base: AnySchema) => (mode === 'x' ? then : otherwise)(base)),
  (then) => (s) => s.when('on', { is: false, then: (base: AnySchema) => base.when('mode', { is: 'x', then }) }),
];

class Artist {
  private readonly numbers: Iterator<number>;
  private readonly withDefaults: boolean;

  constructor(numbers: Iterator<number>, withDefaults: boolean) {
    this.numbers = numbers;
    this.withDefaults = withDefaults;
  }

  below(count: number): number {
    return this.numbers.next().value % count;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)] as T;
  }

  /** Mostly what the drawing suggests, and now and then something else. */
  valueFor({ sample }: Drawing): unknown {
    return this.below(8) === 0 ? this.pick([null, this.pick(anything)]) : sample();
  }

  refine({ schema, sample }: Drawing, steps: Step[]): Drawing {
    let refined = schema;
    for (let left = this.below(3); left > 0 && steps.length > 0; left--) refined = this.pick(steps)(refined);
    for (let left = this.below(3); left > 0; left--) refined = this.pick(commonSteps)(refined);
    if (this.withDefaults && this.below(4) === 0) refined = refined.default(sample());
    return { schema: refined, sample };
  }

  field(depth: number): Drawing {
    const { schema, sample } = this.draw(depth);
    if (schema.type === 'lazy') return { schema, sample };
    if (this.withDefaults && this.below(8) === 0) return { schema: schema.strip(), sample };
    const condition = this.pick(conditions)(this.pick(commonSteps), this.pick(commonSteps));
    return { schema: this.below(3) === 0 ? condition(schema) : schema, sample };
  }

  object(depth: number, extra: Record<string, Drawing> = {}): Drawing {
    const fields = Object.entries({
      on: this.refine({ schema: boolean(), sample: () => this.pick([true, false]) }, []),
      mode: this.refine({ schema: enumOf(['x', 'y']), sample: () => this.pick(['x', 'y']) }, []),
      a: this.field(depth),
      c: { schema: number(), sample: () => this.pick(numbers) },
      ...extra,
    });
    const sample = (): unknown =>
      Object.fromEntries([
        ...fields.filter(() => this.below(5) > 0).map(([key, field]) => [key, this.valueFor(field)]),
        ...(this.below(5) === 0 ? [['other', 1]] : []),
      ]);
    const schema = object(Object.fromEntries(fields.map(([key, field]) => [key, field.schema])));
    return this.refine({ schema, sample }, [
      (s) => s.exact(),
      (s) => s.noUnknown(),
      (s) => s.noUnknown(false),
      (s) => s.stripUnknown(),
    ]);
  }

  collection(depth: number): Drawing {
    const [first, second] = [this.draw(depth), this.draw(depth)];
    const several = (): unknown[] => Array.from({ length: this.below(4) }, () => this.valueFor(first));
    const keys = this.pick([string(), string().min(2), enumOf(['a', 'ab']), enumOf([1, 2]), number()]);
    const entries = (): unknown => Object.fromEntries(several().map((value) => [this.pick(['a', 'ab', '1']), value]));
    return this.pick([
      () =>
        this.refine({ schema: array(first.schema), sample: several }, [
          (s) => s.min(1),
          (s) => s.max(2),
          (s) => s.length(2),
          (s) => s.unique(),
        ]),
      () =>
        this.refine(
          { schema: tuple([first.schema, second.schema]), sample: () => [this.valueFor(first), this.valueFor(second)] },
          [],
        ),
      () => this.refine({ schema: record(keys as Loose, first.schema), sample: entries }, []),
      () =>
        this.refine(
          { schema: union([first.schema, second.schema]), sample: () => this.pick([first, second]).sample() },
          [],
        ),
    ])();
  }

  tagged(depth: number): Drawing {
    const branches = ['cat', 'dog'].map((tag) =>
      this.object(depth, { kind: { schema: literal(tag), sample: () => tag } }),
    );
    const schema = discriminatedUnion(
      'kind',
      branches.map((branch) => branch.schema),
    );
    return this.refine({ schema, sample: () => this.pick(branches).sample() }, []);
  }

  recursive(depth: number): Drawing {
    const leaf = this.draw(depth);
    const step = this.pick<Step>([(s) => s, (s) => s.nullable()]);
    const node: Loose = object({ leaf: leaf.schema, more: array(lazy(() => step(node))) });
    const sample = (): unknown => ({
      leaf: this.valueFor(leaf),
      more: this.below(2) === 0 ? [] : [this.valueFor({ schema: node, sample })],
    });
    return { schema: this.below(2) === 0 ? node : lazy(() => node), sample };
  }

  draw(depth: number): Drawing {
    const roll = depth === 0 ? 0 : this.below(10);
    if (roll >= 9) return this.recursive(depth - 1);
    if (roll >= 8) return this.tagged(depth - 1);
    if (roll >= 5) return this.object(depth - 1);
    if (roll >= 3) return this.collection(depth - 1);
    const { create, steps, samples } = this.pick([...kinds, ...kinds.slice(0, 2)]);
    return this.refine({ schema: create(), sample: () => this.pick(samples) }, steps);
  }
}

/** `withDefaults` adds what makes the output differ from the input: defaults and stripped fields. */
export function drawings({
  withDefaults,
}: {
  withDefaults: boolean;
}): fc.Arbitrary<{ schema: AnySchema; values: unknown[] }> {
  return fc.infiniteStream(fc.noBias(fc.nat())).map((numbers) => {
    const artist = new Artist(numbers, withDefaults);
    const drawing = artist.draw(2);
    return { schema: drawing.schema, values: Array.from({ length: 24 }, () => artist.valueFor(drawing)) };
  });
}
