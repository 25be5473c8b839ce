import {
  type Accelerator,
  type Accepter,
  noOptions,
  type Passes,
  type Reporter,
} from '../schema/traversal/accelerator';
import type { Place } from '../schema/traversal/place';
import type { Plan } from '../schema/traversal/plan';
import type { Run } from '../schema/traversal/run';
import type { RunOptions } from '../schema/typing/options';
import { isOpaque, isSelfContained, isSmallEnough } from './analysis';
import { canGenerateCode } from './program';
import { compileAccepter, compileReporter } from './single-pass';
import type { Settings } from './site';
import { compilePasses } from './two-passes';

/** What has been compiled for one plan. Each list is indexed by {@link variantOf}. */
class Notes {
  uses = 0;
  /** Decided when the plan has been used often enough. */
  verdict: 'singlePass' | 'twoPasses' | 'never' | undefined = undefined;
  readonly accepters: Accepter[] = [];
  readonly reporters: Reporter[] = [];
  readonly passes: Passes[] = [];
}

function choice(option: boolean | string | undefined): number {
  return option == null ? 0 : option === 'field' ? 3 : option ? 2 : 1;
}

/** A number for each combination of the options that code is specialised for; 0 for none. */
function variantOf(options: RunOptions, abortEarly: RunOptions['abortEarly']): number {
  const flags = (options.messages ? 1 : 0) + (options.maxIssues === undefined ? 0 : 2);
  return choice(abortEarly) + 4 * (choice(options.stripUnknown) + 3 * (choice(options.strict) + 3 * flags));
}

/** A single pass knows nothing of a value above the root, and does not look at the signal. */
function allowsSinglePass(options: RunOptions): boolean {
  return (
    options.recursive === undefined && !options.path && options.originalValue === undefined && !options.signal?.aborted
  );
}

interface Tuning {
  /** A schema is compiled once it has checked this many values. An array's items count one each. */
  threshold: number;
  /** See {@link Settings}. A call costs as much as a few checks, and a large function is slow to optimise. */
  mostValuesInLine?: number;
}

/** The compiled tier. */
export function createAccelerator({ threshold, mostValuesInLine = 100 }: Tuning): Accelerator {
  function settingsOf({ spec, structure }: Plan, options: RunOptions, abortEarly: Settings['abortEarly']): Settings {
    return {
      abortEarly,
      stripUnknown: options.stripUnknown,
      honoursStrict: structure?.kind !== 'items',
      casts: !(options.strict ?? spec.strict),
      hasMessages: !!options.messages,
      hasMaxIssues: options.maxIssues !== undefined,
      mostValuesInLine,
    };
  }

  function notesOf(plan: Plan, uses: number): Notes {
    plan.compiled ??= new Notes();
    const notes = plan.compiled as Notes;
    if (notes.verdict) return notes;
    notes.uses += uses;
    if (notes.uses < threshold) return notes;
    if (plan.isDynamic || !isSmallEnough(plan) || !canGenerateCode()) notes.verdict = 'never';
    else notes.verdict = isSelfContained(plan) ? 'singlePass' : 'twoPasses';
    return notes;
  }

  function findAccepter(plan: Plan, options: RunOptions): Accepter | undefined {
    const { verdict, accepters } = notesOf(plan, 0);
    if (verdict !== 'singlePass' || !allowsSinglePass(options)) return undefined;
    const variant = variantOf(options, undefined);
    accepters[variant] ??= compileAccepter(plan, settingsOf(plan, options, false));
    if (options === noOptions) plan.accept = accepters[variant];
    return accepters[variant];
  }

  function findReporter(plan: Plan, options: RunOptions): Reporter | undefined {
    const { verdict, reporters } = notesOf(plan, 0);
    const { abortEarly = false } = options;
    if (verdict !== 'singlePass' || abortEarly === true || !allowsSinglePass(options)) return undefined;
    const variant = variantOf(options, abortEarly || undefined);
    reporters[variant] ??= compileReporter(plan, settingsOf(plan, options, abortEarly));
    if (options === noOptions) plan.report = reporters[variant];
    return reporters[variant];
  }

  return {
    accepter: findAccepter,
    reporter: findReporter,
    passes({ plan, options, value, reader }: Place, { manner }: Run): Passes | undefined {
      const { verdict, passes } = notesOf(plan, Array.isArray(value) ? value.length + 1 : 1);
      if (!verdict || verdict === 'never' || options.recursive !== undefined || reader !== plan.spec.reader)
        return undefined;
      const variant = variantOf(options, manner.abortEarly);
      if (!passes[variant] && !isOpaque(plan))
        passes[variant] = compilePasses(plan, settingsOf(plan, options, manner.abortEarly));
      return passes[variant];
    },
  };
}
