import * as ours from 'formwright';
import * as yup from 'yup';
import { sameTypes } from './same-types';

// Each schema is built with both libraries. A line compiles only if the two infer the same type.
sameTypes(ours.object(), yup.object()) satisfies true;
sameTypes(ours.object({}), yup.object({})) satisfies true;
sameTypes(
  ours.object({ a: ours.string(), b: ours.number().required(), c: ours.date().nullable().defined() }),
  yup.object({ a: yup.string(), b: yup.number().required(), c: yup.date().nullable().defined() }),
) satisfies true;
sameTypes(
  ours.object({ a: ours.string().default('a'), b: ours.string().strip() }),
  yup.object({ a: yup.string().default('a'), b: yup.string().strip() }),
) satisfies true;
sameTypes(
  ours.object({ a: ours.object({ b: ours.string().required() }) }),
  yup.object({ a: yup.object({ b: yup.string().required() }) }),
) satisfies true;
sameTypes(
  ours.object({
    a: ours.object({ b: ours.string() }).optional(),
    c: ours.object({ b: ours.string() }).default(undefined),
  }),
  yup.object({ a: yup.object({ b: yup.string() }).optional(), c: yup.object({ b: yup.string() }).default(undefined) }),
) satisfies true;
sameTypes(
  ours.object({ a: ours.object({ b: ours.string() }).nullable().default(null) }),
  yup.object({ a: yup.object({ b: yup.string() }).nullable().default(null) }),
) satisfies true;
sameTypes(ours.object({ a: ours.string() }).required(), yup.object({ a: yup.string() }).required()) satisfies true;
sameTypes(
  ours.object({ a: ours.string() }).notRequired(),
  yup.object({ a: yup.string() }).notRequired(),
) satisfies true;
sameTypes(
  ours.object({ a: ours.string(), b: ours.ref('a'), c: ours.ref<number>('$c') }),
  yup.object({ a: yup.string(), b: yup.ref('a'), c: yup.ref<number>('$c') }),
) satisfies true;
sameTypes(
  ours.object({ a: ours.lazy(() => ours.number().required()), b: ours.mixed() }),
  yup.object({ a: yup.lazy(() => yup.number().required()), b: yup.mixed() }),
) satisfies true;
sameTypes(
  ours.object().shape({ a: ours.string().required() }),
  yup.object().shape({ a: yup.string().required() }),
) satisfies true;
sameTypes(
  ours.object({ a: ours.string(), b: ours.string() }).shape({ b: ours.number().required() }),
  yup.object({ a: yup.string(), b: yup.string() }).shape({ b: yup.number().required() }),
) satisfies true;
sameTypes(
  ours.object({ a: ours.string() }).nullable().shape({ b: ours.number() }),
  yup.object({ a: yup.string() }).nullable().shape({ b: yup.number() }),
) satisfies true;
sameTypes(
  ours.object({ a: ours.string().required() }).concat(ours.object({ b: ours.number().required() })),
  yup.object({ a: yup.string().required() }).concat(yup.object({ b: yup.number().required() })),
) satisfies true;
sameTypes(
  ours.object({ a: ours.string().required() }).concat(ours.object({ a: ours.number() }).nullable()),
  yup.object({ a: yup.string().required() }).concat(yup.object({ a: yup.number() }).nullable()),
) satisfies true;
sameTypes(
  ours.object({ a: ours.string().required(), b: ours.number() }).pick(['a']),
  yup.object({ a: yup.string().required(), b: yup.number() }).pick(['a']),
) satisfies true;
sameTypes(
  ours.object({ a: ours.string().required(), b: ours.number() }).omit(['a']),
  yup.object({ a: yup.string().required(), b: yup.number() }).omit(['a']),
) satisfies true;
sameTypes(
  ours.object({ a: ours.string().required(), b: ours.object({ c: ours.number().required() }) }).partial(),
  yup.object({ a: yup.string().required(), b: yup.object({ c: yup.number().required() }) }).partial(),
) satisfies true;
sameTypes(
  ours
    .object({
      a: ours.array(ours.object({ b: ours.number().required() })).required(),
      c: ours.object({ d: ours.date().required() }),
    })
    .deepPartial(),
  yup
    .object({
      a: yup.array(yup.object({ b: yup.number().required() })).required(),
      c: yup.object({ d: yup.date().required() }),
    })
    .deepPartial(),
) satisfies true;
sameTypes(
  ours.object({ a: ours.string().required() }).noUnknown().exact().stripUnknown().json().camelCase().from('b', 'a'),
  yup.object({ a: yup.string().required() }).noUnknown().exact().stripUnknown().json().camelCase().from('b', 'a'),
) satisfies true;

// @ts-expect-error The comparison can fail: a key that may be missing differs from one that may not.
sameTypes(ours.object({ a: ours.string() }), yup.object({ a: yup.string().defined() })) satisfies true;
// @ts-expect-error The comparison can fail: any is not the same as another type.
sameTypes(ours.array(), yup.array(yup.string())) satisfies true;
