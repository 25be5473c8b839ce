import { object, string } from 'formwright';
import { createFormControl, yupResolver } from 'formwright/form';
import { message, shapeOf, shortest } from './contender';

const keystrokes = 200;

/** Formwright's store with no React and no DOM. Returns a function that gives the milliseconds for one keystroke. */
export function prepareStore(defaultValues: Record<string, string>): () => Promise<number> {
  const resolver = yupResolver(object(shapeOf(defaultValues, () => string().required().min(shortest, message))));
  const { register, getFieldState } = createFormControl({ resolver, defaultValues, mode: 'onChange' });
  const fields = Object.keys(defaultValues).map((name) => register(name));
  const { name, onChange } = fields[fields.length / 2] as (typeof fields)[number];
  return async () => {
    const start = performance.now();
    for (let count = 0; count < keystrokes; count++) {
      const isValid = count % 2 === 1;
      await onChange({ type: 'change', target: { name, value: isValid ? 'abc' : 'ab' } });
      if (getFieldState(name).invalid === isValid) throw new Error('The store gave the wrong verdict.');
    }
    return (performance.now() - start) / keystrokes;
  };
}
