import type { Times } from '../timing/race';
import type { DataSet } from './random';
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
  /** The contender that the ratio is taken against, where that varies. */
  rival?(times: Times): string;
  ratio(times: Times): number;
} & ({ atMost: number } | { atLeast: number });

export type Workload = {
  /** Words joined by slashes; any of them selects the workload on the command line. */
  name: string;
  title: string;
  /** The table that it is a row of. */
  table: 'Compiled tier' | 'No code generation' | 'Beside Yup' | 'Other';
  /** Called only in the process that measures. */
  contenders(set: DataSet): Contender[];
  targets: Target[];
  nodeOptions?: string[];
  /** The least time for each library, where the engine needs longer than usual to optimise their code. */
  leastSeconds?: number;
};
