/** The same imports from Formwright and from what it replaces. */
export interface Comparison {
  title: string;
  ours: string;
  theirs: string;
  /** The ratio that the design aims for. */
  target: number;
  /** The ratio that CI holds. Lower it when the bundle shrinks. */
  ceiling: number;
}

const schemas = '{ object, string, number, array }';
const forms = '{ useForm, Controller, useFieldArray, FormProvider, useFormContext }';
const ourSchemas = `export ${schemas} from 'formwright'; export { yupResolver } from 'formwright/form';`;
const theirWhole = `export ${schemas} from 'yup'; export ${forms} from 'react-hook-form'; export { yupResolver } from '@hookform/resolvers/yup';`;

export const comparisons: Comparison[] = [
  {
    title: 'object, string, number and array',
    ours: `export ${schemas} from 'formwright';`,
    theirs: `export ${schemas} from 'yup';`,
    target: 1.05,
    ceiling: 1.36,
  },
  {
    title: 'useForm, Controller, useFieldArray, FormProvider and useFormContext from formwright/hook-form',
    ours: `export ${forms} from 'formwright/hook-form';`,
    theirs: `export ${forms} from 'react-hook-form';`,
    target: 1.1,
    ceiling: 1.595,
  },
  {
    title: 'both of those, and yupResolver',
    ours: `${ourSchemas} export ${forms} from 'formwright/hook-form';`,
    theirs: theirWhole,
    target: 1.15,
    ceiling: 1.665,
  },
  {
    title: 'the same with the forms of formwright/react',
    ours: `${ourSchemas} export ${forms} from 'formwright/react';`,
    theirs: theirWhole,
    target: 1.3,
    ceiling: 2.03,
  },
];
