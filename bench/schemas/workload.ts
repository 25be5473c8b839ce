import type { Times } from '../timing/race';
import type { Check, Sample } from './subject';

export type Contender = {
  name: string;
  check: Check;
  samples: Sample[];
  /** The output for a valid input. */
  expected: Check;
  /** The output must be that very object, not a copy of it. */
  identical?: boolean;
  awaited?: boolean;
};

/** A ratio of two times from the same run, and the bound that it should keep. */
export type Target = {
  describe: string;
  ratio(times: Times): number;
} & ({ atMost: number } | { atLeast: number });

export type Workload = {
  /** Words joined by slashes; any of them selects the workload on the command line. */
  name: string;
  title: string;
  /** Called only in the process that measures. */
  contenders(): Contender[];
  targets: Target[];
  nodeOptions?: string[];
};
