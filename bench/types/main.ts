/** npm run bench -- types: the type instantiations that TypeScript 5.4 needs, here and with Yup and React Hook Form. */
import { check } from './compiler';
import {
  formwright,
  peers,
  recursiveForm,
  resolverForm,
  type Stack,
  schemaAlone,
  schemaForm,
  typedForm,
} from './programs';

interface Workload {
  name: string;
  program(stack: Stack): string;
  /** The share of the peers' count to stay below. */
  target?: number;
}

const workloads: Workload[] = [
  { name: 'Seven mutually recursive interfaces', program: recursiveForm, target: 0.1 },
  { name: '100 nested fields, type written by hand', program: typedForm, target: 1 },
  { name: '100 nested fields, the schema alone', program: schemaAlone },
  { name: '100 nested fields, type inferred through `yupResolver`', program: resolverForm, target: 1 },
  { name: '100 nested fields, type inferred through `schema`', program: schemaForm, target: 1 },
];

function count({ name, program }: Workload, stack: Stack): number {
  const { errors, instantiations } = check(program(stack));
  if (errors.length > 0) throw new Error(`"${name}" does not compile with ${stack.forms}:\n${errors[0]}`);
  return instantiations;
}

console.log('| Type instantiations | Formwright | Yup and React Hook Form | Ratio | Target |');
console.log('| --- | ---: | ---: | ---: | --- |');
for (const workload of workloads) {
  const ours = count(workload, formwright);
  const theirs = count(workload, peers);
  const { name, target } = workload;
  const verdict = target === undefined ? '' : `below ${target}: ${ours < theirs * target ? 'met' : 'missed'}`;
  const cells = [name, ours.toLocaleString('en'), theirs.toLocaleString('en'), (ours / theirs).toFixed(2), verdict];
  console.log(`| ${cells.join(' | ')} |`);
}
