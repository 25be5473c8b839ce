import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { parseArgs } from 'node:util';
import { openConnections, sendRequests } from './load';

const connections = 8;
const requestsPerLap = 150;
const warmUpRequests = 6000;
const { values } = parseArgs({ options: { rounds: { type: 'string', default: '200' } }, strict: false });
const rounds = Number(values.rounds);

type Lap = { milliseconds: number; serverMicroseconds: number };
type Lane = { name: string; sockets: Socket[]; laps: Lap[] };

const server = fork(new URL('./server.ts', import.meta.url));
const [ports] = (await once(server, 'message')) as [Record<string, number>];

async function serverTime(): Promise<number> {
  server.send('time');
  return (await once(server, 'message'))[0];
}

async function runLap({ sockets }: Lane): Promise<Lap> {
  const before = await serverTime();
  const start = performance.now();
  await sendRequests(sockets, requestsPerLap);
  const milliseconds = performance.now() - start;
  return { milliseconds, serverMicroseconds: (await serverTime()) - before };
}

function median(figures: number[]): number {
  return figures.toSorted((a, b) => a - b)[Math.floor(figures.length / 2)] ?? Number.NaN;
}

/** Each lap is compared with the baseline's lap of the same round, which met the same load on the machine. */
function shareOf(baseline: Lane, lane: Lane, cost: keyof Lap): string {
  const shares = lane.laps.map((lap, round) => (baseline.laps[round] as Lap)[cost] / lap[cost]);
  return `${(median(shares) * 100).toFixed(1)}%`;
}

const lanes: Lane[] = [];
for (const [name, port] of Object.entries(ports)) {
  lanes.push({ name, sockets: await openConnections(port, connections), laps: [] });
}
for (const lane of lanes) await sendRequests(lane.sockets, warmUpRequests);
for (let round = 0; round < rounds; round++) {
  // A shuffled order keeps any lane from always inheriting one neighbour's garbage.
  const order = lanes.map((lane) => ({ lane, rank: Math.random() })).sort((a, b) => a.rank - b.rank);
  for (const { lane } of order) lane.laps.push(await runLap(lane));
}
for (const socket of lanes.flatMap((lane) => lane.sockets)) socket.destroy();
server.disconnect();

console.log(`Express 5 on loopback: ${rounds} rounds of ${requestsPerLap} requests on ${connections} connections\n`);
console.log('| Route | Requests a second | Throughput kept | The same by server CPU time |\n| --- | --- | --- | --- |');
for (const lane of lanes) {
  const perSecond = Math.round((requestsPerLap * 1000) / median(lane.laps.map((lap) => lap.milliseconds)));
  const shares = (['milliseconds', 'serverMicroseconds'] as const).map((cost) => shareOf(lanes[0] as Lane, lane, cost));
  console.log(`| ${lane.name} | ${perSecond.toLocaleString('en')} | ${shares.join(' | ')} |`);
}
