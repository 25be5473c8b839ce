import type { Action, Library, PageApi } from '../task';
import { prepareActions, type Sample, unmount } from './actions';
import type { Contender } from './contender';
import { bare } from './libraries/bare';
import { formik } from './libraries/formik';
import { formisch } from './libraries/formisch';
import { formwrightWithResolver, formwrightWithSchema, hookFormWithYup, hookFormWithZod } from './libraries/hook-form';
import { tanstack } from './libraries/tanstack';

const contenders: Record<Library, Contender> = {
  'bare useState': bare,
  'Formwright, resolver': formwrightWithResolver,
  'Formwright, schema': formwrightWithSchema,
  'RHF + Yup': hookFormWithYup,
  'RHF + Zod': hookFormWithZod,
  'TanStack Form': tanstack,
  Formisch: formisch,
  Formik: formik,
};

let actions: Record<Action, Sample>;

const bench: PageApi = {
  prepare(task) {
    actions = prepareActions(contenders[task.library], task);
  },
  async lap(action, milliseconds) {
    const end = performance.now() + milliseconds;
    let [total, count] = [0, 0];
    do {
      total += await actions[action]();
      count++;
    } while (performance.now() < end);
    return total / count;
  },
  unmount,
};

Object.assign(window, { bench });
