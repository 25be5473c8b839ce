import { writeFileSync } from 'node:fs';
import type { FixtureSite } from '../../tests/support/browser-page';
import { Tab, TooSlow } from './tab';
import type { Action, Task } from './task';
import type { Figures, Workload } from './workloads';

export type Settings = {
  /** The time for each lane of a workload. */
  seconds: number;
  /** The time after which one step of one lane is given up. */
  limitSeconds: number;
  profile: boolean;
};

type Lane = { name: string; task: Task; tab: Tab; laps: number[]; spent: number; isTooSlow: boolean };

/** Long enough to hold its share of garbage collection, short enough for many rounds. */
const lapMilliseconds = 30;
const fewestLaps = 4;
/** Lanes within this factor of Formwright are in a close race. */
const closeFactor = 3;

/** The first third warms up. Other processes only ever add time, and the very quickest lap may be luck. */
function figureOf({ laps, isTooSlow }: Lane): number {
  const warm = laps.slice(Math.floor(laps.length / 3)).sort((first, second) => first - second);
  return isTooSlow ? Number.POSITIVE_INFINITY : (warm[Math.floor(warm.length / 4)] as number);
}

/** Measures workloads in Chromium. */
export class Bench {
  readonly #site: FixtureSite;
  readonly #settings: Settings;
  readonly #tabs = new Map<string, Tab>();
  /** The forms that did not mount in time, and so are not tried again. */
  readonly #unmountable = new Set<string>();

  constructor(site: FixtureSite, settings: Settings) {
    this.#site = site;
    this.#settings = settings;
  }

  async measure(workload: Workload): Promise<Figures> {
    const { action, lanes: tasks } = workload;
    const lanes = Object.entries(tasks).map(([laneName, task]): Lane => {
      const tab = this.#tabs.get(laneName) ?? new Tab(this.#site, this.#settings.limitSeconds);
      this.#tabs.set(laneName, tab);
      return { name: laneName, task, tab, laps: [], spent: 0, isTooSlow: this.#unmountable.has(JSON.stringify(task)) };
    });
    if (action === 'heap') for (const lane of lanes) await this.#attempt(lane, () => this.#weigh(lane));
    else await this.#race(workload, action, lanes);
    for (const lane of lanes) await this.#attempt({ ...lane }, () => lane.tab.call('unmount'));
    return Object.fromEntries(lanes.map((lane) => [lane.name, figureOf(lane)]));
  }

  async #attempt(lane: Lane, step: () => Promise<unknown>): Promise<void> {
    try {
      if (!lane.isTooSlow) await step();
    } catch (cause) {
      if (!(cause instanceof TooSlow)) throw new Error(`${lane.name} failed.`, { cause });
      lane.isTooSlow = true;
    }
  }

  /** Short laps in turn, so that a slow spell of the machine falls on every lane alike. */
  async #race({ name, targets }: Workload, action: Action, lanes: Lane[]): Promise<void> {
    const { seconds, profile } = this.#settings;
    for (const lane of lanes) {
      await this.#attempt(lane, () => lane.tab.call('prepare', lane.task));
      const setUp = action === 'store' ? action : 'mount';
      if (action !== 'mount') await this.#attempt(lane, () => lane.tab.call('lap', setUp, 0));
      if (lane.isTooSlow) this.#unmountable.add(JSON.stringify(lane.task));
    }
    const profiled = lanes.filter(({ isTooSlow }) => profile && !isTooSlow);
    for (const { tab } of profiled) await startProfile(tab);
    const subjects = lanes.filter((lane) => targets.some(({ subject }) => subject === lane.name));
    const isClose = ({ laps }: Lane): boolean =>
      subjects.some((subject) => Math.min(...laps) <= closeFactor * Math.min(...subject.laps));
    // A close race for a target gets five shares of time, and a slow lane two, in which to run its fewest laps.
    const sharesOf = (lane: Lane): number => (isClose(lane) ? 5 : lane.laps.length < fewestLaps ? 2 : 1);
    const isRunning = (lane: Lane): boolean => !lane.isTooSlow && lane.spent < seconds * 1000 * sharesOf(lane);
    for (let order = lanes; order.some(isRunning); order = order.toReversed()) {
      for (const lane of order.filter(isRunning)) {
        const start = performance.now();
        await this.#attempt(lane, async () => lane.laps.push(await lane.tab.call('lap', action, lapMilliseconds)));
        lane.spent += performance.now() - start;
      }
    }
    for (const lane of profiled) if (!lane.isTooSlow) await saveProfile(lane.tab, `${name} ${lane.name}`);
  }

  async #weigh({ tab, task, laps }: Lane): Promise<void> {
    // A fresh page, in which a small form has first had the library's code compiled.
    await tab.close();
    await tab.call('prepare', { ...task, size: 10 });
    await tab.call('lap', 'first-keystroke', lapMilliseconds);
    await tab.call('unmount');
    await tab.call('prepare', task);
    const before = await tab.heapSize();
    await tab.call('lap', 'first-keystroke', 0);
    laps.push(((await tab.heapSize()) - before) / task.size);
  }
}

async function startProfile(tab: Tab): Promise<void> {
  const devtools = await tab.devtools();
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: 200 });
  await devtools.send('Profiler.start');
}

async function saveProfile(tab: Tab, name: string): Promise<void> {
  const { profile } = await (await tab.devtools()).send('Profiler.stop');
  writeFileSync(`${name.replace(/\W+/g, '-').toLowerCase()}.cpuprofile`, JSON.stringify(profile));
}
