/** One side of a comparison. `repeat` does the measured work the given number of times. */
export type Runner = { name: string; repeat: (calls: number) => void | Promise<void> };

/** Nanoseconds for one call, by runner. */
export type Times = Record<string, number>;

type Lane = { runner: Runner; calls: number; laps: number[] };

/** Short enough that most laps escape the scheduler, long enough to hold their share of garbage collection. */
const lapMilliseconds = 5;
const warmUpShare = 1 / 3;
const fewestRounds = 9;

async function runLap(lane: Lane): Promise<void> {
  const start = performance.now();
  await lane.runner.repeat(lane.calls);
  const perCall = (performance.now() - start) / lane.calls;
  lane.laps.push(perCall * 1e6);
  lane.calls = Math.min(Math.ceil(lapMilliseconds / perCall), lane.calls * 8);
}

/** Other processes only ever add time, so the quicker laps are the true ones; the very quickest may be luck. */
function lowerQuartile(laps: number[]): number {
  return laps.toSorted((a, b) => a - b)[Math.floor(laps.length / 4)] ?? Number.NaN;
}

/** Times the runners in short interleaved laps, so that a slow spell of the machine falls on all of them alike. */
export async function race(runners: Runner[], { secondsEach }: { secondsEach: number }): Promise<Times> {
  const lanes: Lane[] = runners.map((runner) => ({ runner, calls: 1, laps: [] }));
  const end = performance.now() + secondsEach * 1000 * lanes.length;
  for (let round = 0; round < fewestRounds || performance.now() < end; round++) {
    // Nobody always runs after the same neighbour, and so inherits the same garbage.
    for (const lane of round % 2 === 0 ? lanes : lanes.toReversed()) await runLap(lane);
  }
  return Object.fromEntries(
    lanes.map(({ runner, laps }) => [runner.name, lowerQuartile(laps.slice(Math.floor(laps.length * warmUpShare)))]),
  );
}
