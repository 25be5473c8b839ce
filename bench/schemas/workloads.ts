import * as yup from 'yup';
import {
  countMessages,
  formwrightApi,
  formwrightSchema,
  withAjv,
  withArkType,
  withCompiledZod,
  withFormwright,
  withValibot,
  withYup,
  withZod,
} from './libraries';
import { type DataSet, Random } from './random';
import {
  asParsed,
  type Check,
  invalidSamples,
  type Sample,
  type SharedSubject,
  type Subject,
  validSamples,
} from './subject';
import { coercion } from './subjects/coercion';
import { discriminated } from './subjects/discriminated';
import { asyncTest, conditions, customTests, dates, references, stripping, transforms } from './subjects/everyday';
import { flat } from './subjects/flat';
import { order } from './subjects/order';
import { readings } from './subjects/readings';
import { stock } from './subjects/record';
import { survey } from './subjects/survey';
import { alternatives } from './subjects/union';
import { against, againstFastestPeer, fasterThanYup, limit, ours } from './targets';
import type { Contender, Workload } from './workload';

type Validity = 'valid' | 'invalid';
type Call = { awaited?: boolean; options?: yup.ValidateOptions };

const describeValidity: Record<Validity, string> = { valid: 'valid', invalid: 'invalid, all messages read' };

function samplesOf(subject: Subject, validity: Validity, set: DataSet): Sample[] {
  return validity === 'valid' ? validSamples(subject, set) : invalidSamples(subject, set);
}

/** Each contender has its own copy of the samples, so none can prepare or spoil them for another. */
function lineUp(subject: Subject, samples: Sample[], checks: Record<string, Check>): Contender[] {
  return Object.entries(checks).map(([name, check]) => ({
    name,
    check,
    samples: asParsed(samples),
    expected: subject.byHand,
  }));
}

function amongPeers(name: string, subject: SharedSubject, validity: Validity): Workload {
  return {
    name: `${name}/${validity}`,
    title: `${subject.title}, ${describeValidity[validity]}`,
    table: 'Compiled tier',
    targets: [againstFastestPeer(1)],
    contenders: (set) =>
      lineUp(subject, samplesOf(subject, validity, set), {
        [ours]: withFormwright(subject),
        Yup: withYup(subject),
        Zod: withZod(subject),
        'z.compile': withCompiledZod(subject),
        Valibot: withValibot(subject),
        ArkType: withArkType(subject),
        Ajv: withAjv(subject),
        [limit]: subject.byHand,
      }),
  };
}

function withoutCodeGeneration(name: string, subject: SharedSubject, validity: Validity): Workload {
  return {
    name: `no-codegen/${name}/${validity}`,
    title: `${subject.title}, ${describeValidity[validity]}, code generation off`,
    nodeOptions: ['--disallow-code-generation-from-strings'],
    table: 'No code generation',
    targets: [against(ours, 'Valibot', validity === 'valid' ? 0.7 : 1)],
    contenders: (set) =>
      lineUp(subject, samplesOf(subject, validity, set), {
        [ours]: withFormwright(subject),
        Valibot: withValibot(subject),
        Zod: withZod(subject),
      }),
  };
}

function entryPoints(subject: Subject): Workload {
  return {
    name: 'entry-points',
    title: `${subject.title}, valid, through each method`,
    table: 'Other',
    targets: [
      against('validateSync', 'safeValidateSync', 1.1),
      against('await validate', 'await safeValidateSync', 1.1),
    ],
    contenders(set: DataSet): Contender[] {
      const schema = formwrightSchema(subject);
      const checks: Record<string, Check> = {
        safeValidateSync: withFormwright(subject),
        validateSync: (input) => schema.validateSync(input),
        'await validate': (input) => schema.validate(input),
        'await safeValidateSync': async (input) => {
          const result = schema.safeValidateSync(input);
          return result.success ? result.data : result.issues.length;
        },
      };
      return lineUp(subject, validSamples(subject, set), checks).map((contender) => ({
        ...contender,
        awaited: contender.name.startsWith('await'),
      }));
    },
  };
}

function usedOnce(name: string, subject: SharedSubject): Workload {
  return {
    name: `once/${name}`,
    title: `${subject.title}, the schema built and used once`,
    table: 'Beside Yup',
    targets: [fasterThanYup(5)],
    contenders: (set) =>
      lineUp(subject, validSamples(subject, set), {
        [ours]: (input) => subject.yup(formwrightApi).validateSync(input),
        Yup: (input) => subject.yup(yup).validateSync(input),
        Valibot: (input) => withValibot(subject)(input),
      }),
  };
}

const scale: Workload = {
  name: 'scale',
  title: 'A million records against 100,000, neither copied',
  table: 'Other',
  targets: [against('1,000,000', '100,000', 11)],
  contenders(set: DataSet): Contender[] {
    const random = new Random({ ...set, listFactor: 1 });
    // The short arrays are the tenths of the long one, so the processor's caches favour neither.
    const tenths = Array.from({ length: 10 }, () => asParsed(readings.generate(random)));
    const shared = { check: withFormwright(readings), expected: readings.byHand, identical: true };
    return [
      { ...shared, name: '100,000', samples: tenths.map((input) => ({ input, faults: 0 })) },
      { ...shared, name: '1,000,000', samples: [{ input: tenths.flat(), faults: 0 }] },
    ];
  },
};

/** The call as programs write it today, on either library. */
function callValidate(schema: ReturnType<Subject['yup']>, { awaited, options }: Call): Check {
  if (awaited) return (input) => schema.validate(input, options).catch(countMessages);
  return (input) => {
    try {
      return schema.validateSync(input, options);
    } catch (error) {
      return countMessages(error);
    }
  };
}

function besideYup(subject: Subject, samples: Sample[], call: Call, others: Record<string, Check> = {}): Contender[] {
  return lineUp(subject, samples, {
    [ours]: callValidate(subject.yup(formwrightApi), call),
    Yup: callValidate(subject.yup(yup), call),
    ...others,
  }).map((contender) => ({ ...contender, awaited: call.awaited }));
}

function everyday(
  name: string,
  subject: Subject,
  { timesYup = 30, ...call }: Call & { timesYup?: number } = {},
): Workload {
  return {
    name: `everyday/${name}`,
    title: `${subject.title}, through ${call.awaited ? 'validate' : 'validateSync'}`,
    table: 'Beside Yup',
    targets: [fasterThanYup(timesYup)],
    contenders: (set) => besideYup(subject, validSamples(subject, set), call, { [limit]: subject.byHand }),
  };
}

function throwing(name: string, subject: Subject, call: Call): Workload {
  const gathers = call.options?.abortEarly === false;
  return {
    name: `throwing/${name}`,
    title: `${subject.title}, ${call.awaited ? 'rejected' : 'thrown'} with ${gathers ? 'every error' : 'one error'}`,
    table: 'Beside Yup',
    targets: [fasterThanYup(10)],
    contenders(set: DataSet): Contender[] {
      const samples = invalidSamples(subject, set).map(({ input, faults }) => ({
        input,
        faults: gathers ? faults : 1,
      }));
      return besideYup(subject, samples, call);
    },
  };
}

const validities: Validity[] = ['valid', 'invalid'];
const core: [string, SharedSubject][] = Object.entries({ flat, order, coercion });

export const workloads: Workload[] = [
  ...core.flatMap(([name, subject]) => validities.map((validity) => amongPeers(name, subject, validity))),
  amongPeers('union', alternatives, 'valid'),
  ...validities.map((validity) => amongPeers('discriminated', discriminated, validity)),
  ...validities.map((validity) => amongPeers('record', stock, validity)),
  ...core.flatMap(([name, subject]) => validities.map((validity) => withoutCodeGeneration(name, subject, validity))),
  { ...amongPeers('large', survey, 'valid'), table: 'Other', leastSeconds: 2 },
  entryPoints(order),
  usedOnce('flat', flat),
  usedOnce('order', order),
  scale,
  everyday('when', conditions, { timesYup: 60 }),
  everyday('ref', references),
  everyday('tests', customTests, { timesYup: 60 }),
  everyday('transforms', transforms),
  everyday('strip-unknown', stripping, { options: { stripUnknown: true } }),
  everyday('dates', dates),
  everyday('async', flat, { awaited: true }),
  everyday('async-test', asyncTest, { awaited: true }),
  throwing('first', flat, {}),
  throwing('all', flat, { options: { abortEarly: false } }),
  throwing('async', order, { awaited: true, options: { abortEarly: false } }),
];
