import * as ours from 'formwright';
import * as yup from 'yup';
import { sameTypes } from './same-types';

enum Mode {
  Video = 'video',
  Phone = 'phone',
}

// Each schema is built with both libraries. A line compiles only if the two infer the same type.
sameTypes(ours.mixed(), yup.mixed()) satisfies true;
sameTypes(ours.mixed().nullable().defined(), yup.mixed().nullable().defined()) satisfies true;
sameTypes(ours.mixed<'a' | 1>().required(), yup.mixed<'a' | 1>().required()) satisfies true;
sameTypes(
  ours.mixed((value): value is URL => value instanceof URL).required(),
  yup.mixed((value): value is URL => value instanceof URL).required(),
) satisfies true;
sameTypes(
  ours
    .mixed()
    .oneOf(['a', 'b'] as const)
    .defined(),
  yup
    .mixed()
    .oneOf(['a', 'b'] as const)
    .defined(),
) satisfies true;
sameTypes(ours.mixed<number>().default(1), yup.mixed<number>().default(1)) satisfies true;
sameTypes(ours.string(), yup.string()) satisfies true;
sameTypes(ours.string().required(), yup.string().required()) satisfies true;
sameTypes(ours.string().defined().nullable(), yup.string().defined().nullable()) satisfies true;
sameTypes(ours.string().required().optional(), yup.string().required().optional()) satisfies true;
sameTypes(ours.string().required().notRequired(), yup.string().required().notRequired()) satisfies true;
sameTypes(ours.string().nullable().nonNullable(), yup.string().nullable().nonNullable()) satisfies true;
sameTypes(ours.string().default('a'), yup.string().default('a')) satisfies true;
sameTypes(
  ours
    .string()
    .default(() => 'a')
    .nullable(),
  yup
    .string()
    .default(() => 'a')
    .nullable(),
) satisfies true;
sameTypes(ours.string().default('a').default(undefined), yup.string().default('a').default(undefined)) satisfies true;
sameTypes(ours.string().nullable().default(null), yup.string().nullable().default(null)) satisfies true;
sameTypes(ours.string().default('a').optional(), yup.string().default('a').optional()) satisfies true;
sameTypes(ours.string().ensure(), yup.string().ensure()) satisfies true;
sameTypes(ours.string<'a' | 'b'>().required(), yup.string<'a' | 'b'>().required()) satisfies true;
sameTypes(ours.string().oneOf(['a', 'b']), yup.string().oneOf(['a', 'b'])) satisfies true;
sameTypes(
  ours
    .string()
    .required()
    .oneOf(['a', 'b'] as const)
    .nullable(),
  yup
    .string()
    .required()
    .oneOf(['a', 'b'] as const)
    .nullable(),
) satisfies true;
sameTypes(
  ours.string().oneOf(Object.values(Mode)).required(),
  yup.string().oneOf(Object.values(Mode)).required(),
) satisfies true;
sameTypes(
  ours.string().required().notOneOf(['a']).trim().min(1).email().label('A').meta({}).strict(),
  yup.string().required().notOneOf(['a']).trim().min(1).email().label('A').meta({}).strict(),
) satisfies true;
sameTypes(
  ours
    .string()
    .required()
    .transform((value) => value)
    .test(() => true),
  yup
    .string()
    .required()
    .transform((value) => value)
    .test(() => true),
) satisfies true;
sameTypes(
  ours.string().when('a', { is: 1, then: (schema) => schema.required() }),
  yup.string().when('a', { is: 1, then: (schema) => schema.required() }),
) satisfies true;
sameTypes(
  ours.string().required().concat(ours.string().nullable()),
  yup.string().required().concat(yup.string().nullable()),
) satisfies true;
sameTypes(ours.string().concat(ours.string().required()), yup.string().concat(yup.string().required())) satisfies true;
sameTypes(
  ours.number().required().positive().integer().round(),
  yup.number().required().positive().integer().round(),
) satisfies true;
sameTypes(
  ours
    .number()
    .oneOf([1, 2] as const)
    .required(),
  yup
    .number()
    .oneOf([1, 2] as const)
    .required(),
) satisfies true;
sameTypes(ours.number().nullable().default(0), yup.number().nullable().default(0)) satisfies true;
sameTypes(ours.boolean(), yup.boolean()) satisfies true;
sameTypes(ours.bool().required(), yup.bool().required()) satisfies true;
sameTypes(ours.boolean().isTrue(), yup.boolean().isTrue()) satisfies true;
sameTypes(ours.boolean().required().isFalse(), yup.boolean().required().isFalse()) satisfies true;
sameTypes(ours.boolean().default(false).nullable(), yup.boolean().default(false).nullable()) satisfies true;
sameTypes(ours.date().required().min(new Date()), yup.date().required().min(new Date())) satisfies true;
sameTypes(
  ours
    .date()
    .nullable()
    .default(() => new Date()),
  yup
    .date()
    .nullable()
    .default(() => new Date()),
) satisfies true;
