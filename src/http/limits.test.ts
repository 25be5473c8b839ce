import fc from 'fast-check';
import { array, boolean, date, lazy, mixed, number, object, record, string, union } from 'formwright';
import { parseFormData, parseQuery, parseRequest, parseResponse } from 'formwright/http';
import { describe, expect, it } from 'vitest';

const schema = object({ tag: array(string()), grid: array(array(string())), any: mixed() });

function refusal(type: string, limit: number) {
  return {
    success: false,
    issues: [{ type, params: { limit }, message: expect.stringContaining(`limit of ${limit}`) }],
  };
}

function post(body: BodyInit, headers: Record<string, string> = { 'content-type': 'application/json' }) {
  return new Request('http://localhost/', { method: 'POST', body, headers, duplex: 'half' } as RequestInit);
}

function endlessBody() {
  const seen = { chunks: 0, isCancelled: false };
  const source: UnderlyingDefaultSource = {
    pull(controller) {
      seen.chunks++;
      controller.enqueue(new Uint8Array(1000).fill(32));
    },
    cancel() {
      seen.isCancelled = true;
    },
  };
  return { seen, stream: new ReadableStream(source, { highWaterMark: 0 }) };
}

describe('limits on names', () => {
  it('refuses an index past the limit, and takes the one at it', () => {
    expect(parseQuery(schema, 'tag[4000000000]=x')).toMatchObject(refusal('arrayIndex', 10_000));
    expect(parseQuery(schema, `tag[${'9'.repeat(400)}]=x`)).toMatchObject({ issues: [{ path: ['tag'] }] });
    expect(parseQuery(schema, 'tag[3]=x', { limits: { arrayIndex: 3 } }).success).toBe(true);
    expect(parseQuery(schema, 'tag[4]=x', { limits: { arrayIndex: 3 } })).toMatchObject(refusal('arrayIndex', 3));
  });

  it('counts the gaps between indexes as keys', () => {
    const query = Array.from({ length: 20 }, (_, row) => `grid[${row}][9999]=x`).join('&');
    expect(parseQuery(schema, query)).toMatchObject(refusal('keys', 100_000));
  });

  it.each(['tag=x', 'other=x', '=x'])('counts each %s as a key', (pair) => {
    const limits = { keys: 3 };
    expect(parseQuery(schema, `${pair}&`.repeat(3), { limits }).success).toBe(true);
    expect(parseQuery(schema, `${pair}&`.repeat(4), { limits })).toMatchObject(refusal('keys', 3));
  });

  it('refuses a name past the depth, and takes the one at it', () => {
    expect(parseQuery(schema, `any${'[a]'.repeat(63)}=x`).success).toBe(true);
    expect(parseQuery(schema, `any${'[a]'.repeat(64)}=x`)).toMatchObject(refusal('depth', 64));
    expect(parseQuery(schema, `any${'["'.repeat(100_000)}=x`)).toMatchObject(refusal('depth', 64));
  });

  it('counts the parts of a multipart body', async () => {
    const body = new FormData();
    for (const tag of 'abc') body.append('tag', tag);
    expect((await parseRequest(schema, post(body, {}), { limits: { keys: 3 } })).success).toBe(true);
    expect(await parseRequest(schema, post(body, {}), { limits: { keys: 2 } })).toMatchObject(refusal('keys', 2));
    expect(await parseFormData(schema, body, { limits: { keys: 2 } })).toMatchObject(refusal('keys', 2));
  });
});

describe('limits on bodies', () => {
  it('stops reading an endless body at the first chunk past the limit', async () => {
    const limits = { bodySize: 5000 };
    const [request, response] = [endlessBody(), endlessBody()];
    const understated = { 'content-type': 'application/json', 'content-length': '2' };
    expect(await parseRequest(schema, post(request.stream, understated), { limits })).toMatchObject(
      refusal('bodySize', 5000),
    );
    expect(await parseResponse(schema, new Response(response.stream), { limits })).toMatchObject(
      refusal('bodySize', 5000),
    );
    for (const { seen } of [request, response]) expect(seen).toEqual({ chunks: 6, isCancelled: true });
  });

  it('reads nothing of a body that declares itself too large', async () => {
    const { seen, stream } = endlessBody();
    const request = post(stream, { 'content-type': 'application/json', 'content-length': '99999999' });
    expect(await parseRequest(schema, request)).toMatchObject(refusal('bodySize', 10_485_760));
    expect(seen.chunks).toBe(0);
  });

  it('measures JSON exactly, whatever its strings hold', async () => {
    const members = (value: unknown) => (typeof value === 'object' && value ? Object.values(value) : undefined);
    const keysOf = (value: unknown): number => members(value)?.reduce((sum, item) => sum + 1 + keysOf(item), 0) ?? 0;
    const depthOf = (value: unknown): number =>
      members(value) ? 1 + Math.max(0, ...(members(value) ?? []).map(depthOf)) : 0;
    const property = fc.asyncProperty(fc.jsonValue({ stringUnit: fc.constantFrom(...'"\\[]{},a') }), async (inner) => {
      const value = [[inner]];
      const parse = (limits: object) => parseRequest(mixed(), post(JSON.stringify(value, null, 1)), { limits });
      const [keys, depth] = [keysOf(value), depthOf(value)];
      expect((await parse({ keys, depth })).success).toBe(true);
      expect(await parse({ keys: keys - 1 })).toMatchObject(refusal('keys', keys - 1));
      expect(await parse({ depth: depth - 1 })).toMatchObject(refusal('depth', depth - 1));
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe('the limit on issues', () => {
  it('reports the first ones', () => {
    const result = parseQuery(object({ n: array(number()) }), 'n=x&'.repeat(5000));
    expect(result.success || result.issues.length).toBe(1000);
    expect(parseQuery(object({ n: array(number()) }), 'n=x&n=y&n=z', { limits: { issues: 2 } })).toMatchObject({
      issues: [{ path: ['n', 0] }, { path: ['n', 1] }],
    });
  });
});

describe('setting limits', () => {
  it.each([{ bodySize: '1mb' }, { keys: Number.NaN }, { depth: 0 }, { size: 5 }])('throws for %o', (limits) => {
    expect(() => parseQuery(schema, '', { limits: limits as never })).toThrow(/limit/);
  });

  it('turns one off with Infinity', () => {
    expect(parseQuery(schema, 'tag[20000]=x', { limits: { arrayIndex: Infinity } }).success).toBe(true);
  });
});

describe('any names at all', () => {
  it('give a result, and change no prototype', () => {
    const tree: any = object({
      a: lazy(() => tree.default(undefined)),
      b: array(object({ a: number(), b: boolean() })),
      c: record(string(), union([date(), array(string())])),
      d: mixed(),
    });
    const words = 'a b c d a b c d __proto__ constructor prototype length toString 0 1 -1 4000000000'.split(' ');
    const steps = fc.constantFrom(
      ...words.flatMap((word) => [`.${word}`, `[${word}]`]),
      ...`[] [ ] . " ' % %ff`.split(' '),
    );
    const pairs = fc.tuple(
      fc.constantFrom(...words),
      fc.string({ unit: steps, maxLength: 4 }),
      fc.string({ maxLength: 2 }),
    );
    const queries = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc
        .array(pairs, { maxLength: 5 })
        .map((all) => all.map(([head, rest, value]) => `${head}${rest}=${value}`).join('&')),
    );
    const builtIns = [Object, Object.prototype, Array.prototype, Function.prototype, Object.prototype.toString];
    const before = builtIns.map((builtIn) => Reflect.ownKeys(builtIn));

    function expectPlain(value: unknown) {
      if (typeof value !== 'object' || value === null) return;
      expect([Object.prototype, Array.prototype, Date.prototype]).toContain(Object.getPrototypeOf(value));
      Object.values(value).forEach(expectPlain);
    }
    const property = fc.property(queries, fc.boolean(), (query, stripUnknown) => {
      const result = parseQuery(tree, query, { stripUnknown });
      if (result.success) expectPlain(result.data);
      else expect(result.issues.length).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: 1, numRuns: 4000 });
    expect(builtIns.map((builtIn) => Reflect.ownKeys(builtIn))).toEqual(before);
  });
});
