import * as ours from 'formwright';
import * as yup from 'yup';
import { sameTypes } from './same-types';

// Each schema is built with both libraries. A line compiles only if the two infer the same type.
sameTypes(ours.array(), yup.array()) satisfies true;
sameTypes(ours.array().required(), yup.array().required()) satisfies true;
sameTypes(ours.array(ours.string()), yup.array(yup.string())) satisfies true;
sameTypes(
  ours.array(ours.string().required()).required().min(1),
  yup.array(yup.string().required()).required().min(1),
) satisfies true;
sameTypes(
  ours.array().of(ours.number().defined()).nullable(),
  yup.array().of(yup.number().defined()).nullable(),
) satisfies true;
sameTypes(
  ours.array().required().of(ours.number().defined()),
  yup.array().required().of(yup.number().defined()),
) satisfies true;
sameTypes(
  ours.array(ours.number().required()).default([]),
  yup.array(yup.number().required()).default([]),
) satisfies true;
sameTypes(ours.array(ours.number().required()).ensure(), yup.array(yup.number().required()).ensure()) satisfies true;
sameTypes(ours.array(ours.number().nullable()).compact(), yup.array(yup.number().nullable()).compact()) satisfies true;
sameTypes(
  ours.array(ours.array(ours.date().required()).required()).defined(),
  yup.array(yup.array(yup.date().required()).required()).defined(),
) satisfies true;
sameTypes(
  ours.array(ours.object({ a: ours.string().required() })),
  yup.array(yup.object({ a: yup.string().required() })),
) satisfies true;
sameTypes(
  ours.array(ours.lazy(() => ours.string().required())).required(),
  yup.array(yup.lazy(() => yup.string().required())).required(),
) satisfies true;
sameTypes(
  ours.array(ours.string().required()).concat(ours.array(ours.string().required()).required()),
  yup.array(yup.string().required()).concat(yup.array(yup.string().required()).required()),
) satisfies true;
sameTypes(
  ours.tuple([ours.string().required(), ours.number()]),
  yup.tuple([yup.string().required(), yup.number()]),
) satisfies true;
sameTypes(
  ours
    .tuple([ours.string().required(), ours.object({ a: ours.boolean() })])
    .required()
    .nullable(),
  yup
    .tuple([yup.string().required(), yup.object({ a: yup.boolean() })])
    .required()
    .nullable(),
) satisfies true;
sameTypes(
  ours.lazy(() => ours.string().required()),
  yup.lazy(() => yup.string().required()),
) satisfies true;
sameTypes(
  ours.lazy((value) => (value ? ours.string().required() : ours.number().required())),
  yup.lazy((value) => (value ? yup.string().required() : yup.number().required())),
) satisfies true;
sameTypes(
  ours.lazy(() => ours.string().required()).optional(),
  yup.lazy(() => yup.string().required()).optional(),
) satisfies true;
