import { array, boolean, date, number, object, type Result, string } from 'formwright';
import { parseQuery, parseRequest, parseResponse, stringifyQuery } from 'formwright/http';
import { formatTime } from '../timing/figures';
import { race } from '../timing/race';

const usualRows = 100;
const row = object({ name: string().required(), price: number().min(0), due: date(), paid: boolean() });
const schema = object({ rows: array(row) });

type Parse = () => Result<unknown> | Promise<Result<unknown>>;

function rowsOf(count: number): object[] {
  return Array.from({ length: count }, (_, index) => ({
    name: `Item ${index}`,
    price: index + 0.5,
    due: new Date(2024, 0, index + 1),
    paid: index % 2 === 0,
  }));
}

function queryOf(count: number): string {
  return stringifyQuery(schema, { rows: rowsOf(count) as never });
}

async function posting(body: BodyInit, contentType?: string): Promise<Parse> {
  const encoded = new Response(body);
  const headers = { 'content-type': contentType ?? encoded.headers.get('content-type') ?? '' };
  const bytes = await encoded.arrayBuffer();
  return () => parseRequest(schema, new Request('http://localhost/', { method: 'POST', body: bytes, headers }));
}

const workloads: Record<string, (rows: number) => Parse | Promise<Parse>> = {
  'query string': (rows) => {
    const query = queryOf(rows);
    return () => parseQuery(schema, query);
  },
  'query string, a fault in every row': (rows) => {
    const query = queryOf(rows).replaceAll('price=', 'price=x');
    return () => parseQuery(schema, query);
  },
  'URL-encoded request': (rows) => posting(new URLSearchParams(queryOf(rows))),
  'multipart request': (rows) => {
    const form = new FormData();
    for (const [name, value] of new URLSearchParams(queryOf(rows))) form.append(name, value);
    return posting(form);
  },
  'JSON request': (rows) => posting(JSON.stringify({ rows: rowsOf(rows) }), 'application/json'),
  'JSON response in UTF-16': (rows) => {
    const bytes = Buffer.from(JSON.stringify({ rows: rowsOf(rows) }), 'utf16le');
    return () => parseResponse(schema, new Response(bytes));
  },
};

/** All that one call allocates, which bounds its peak. */
async function allocatedBy(parse: Parse): Promise<number> {
  const inUse = (): number => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  const samples: number[] = [];
  for (let sample = 0; sample < 5; sample++) {
    globalThis.gc?.();
    const before = inUse();
    await parse();
    samples.push(inUse() - before);
  }
  return samples.sort((a, b) => a - b)[2] as number;
}

console.log(`| Input | ${usualRows} rows | ${usualRows * 10} rows | Time grows | Memory grows |`);
console.log('| --- | --- | --- | --- | --- |');
for (const [name, prepare] of Object.entries(workloads)) {
  const sizes = { usual: await prepare(usualRows), tenfold: await prepare(usualRows * 10) };
  if ((await sizes.tenfold()).success === name.includes('fault')) throw new Error(`"${name}" gave the wrong result.`);
  const runners = Object.entries(sizes).map(([size, parse]) => ({
    name: size,
    async repeat(calls: number): Promise<void> {
      for (let call = 0; call < calls; call++) await parse();
    },
  }));
  const { usual = Number.NaN, tenfold = Number.NaN } = await race(runners, { secondsEach: 1 });
  const memory = (await allocatedBy(sizes.tenfold)) / (await allocatedBy(sizes.usual));
  const growth = `${(tenfold / usual).toFixed(1)}× | ${memory.toFixed(1)}×`;
  console.log(`| ${name} | ${formatTime(usual)} | ${formatTime(tenfold)} | ${growth} |`);
}
