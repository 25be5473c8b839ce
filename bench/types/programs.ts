/** The modules that a program imports its schemas, its form hooks and its resolver from. */
export interface Stack {
  schemas: string;
  forms: string;
  resolver: string;
}

export const formwright: Stack = { schemas: 'formwright', forms: 'formwright/react', resolver: 'formwright/react' };
export const peers: Stack = { schemas: 'yup', forms: 'react-hook-form', resolver: '@hookform/resolvers/yup' };

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Seven interfaces, `Entity0` to `Entity6`, each with a link to every other. */
export const sevenInterfaces: string = times(7, (own) => {
  const links = times(7, (other) => (other === own ? '' : `link${other}: Entity${other};`));
  return `interface Entity${own} { id: number; name${own}: string; ${links.join(' ')} }`;
}).join('\n');

/** One `register` and one `setValue` on {@link sevenInterfaces}. */
export function recursiveForm({ forms }: Stack): string {
  return `import { useForm } from '${forms}';
    ${sevenInterfaces}
    const form = useForm<Entity0>();
    form.register('link1.link2.name2');
    form.setValue('link3.link4.id', 1);`;
}

interface Kind {
  type: string;
  schema: string;
  sample: string;
}

const kinds: Kind[] = [
  { type: 'string', schema: 'string().required().min(2)', sample: "''" },
  { type: 'string | undefined', schema: 'string().email()', sample: "''" },
  { type: 'number', schema: 'number().required().positive()', sample: '0' },
  { type: 'boolean', schema: 'boolean().required()', sample: 'false' },
  { type: 'Date | null', schema: 'date().nullable().defined()', sample: 'null' },
];

/** Writes ten sections, each with five fields of its own and five in a list of rows. No two share a key. */
function hundredFields(syntax: {
  field(kind: Kind): string;
  object(body: string): string;
  list(row: string): string;
}): string {
  const fields = (prefix: string): string =>
    kinds.map((kind, index) => `${prefix}${index}: ${syntax.field(kind)}`).join(', ');
  const section = (index: number): string =>
    syntax.object(`${fields(`field${index}`)}, rows: ${syntax.list(syntax.object(fields(`cell${index}`)))}`);
  return syntax.object(times(10, (index) => `section${index}: ${section(index)}`).join(',\n'));
}

const braces = (body: string): string => `{ ${body} }`;
const valuesType = hundredFields({ field: ({ type }) => type, object: braces, list: (row) => `${row}[]` });
const defaults = hundredFields({ field: ({ sample }) => sample, object: braces, list: (row) => `[${row}]` });
const schema = hundredFields({
  field: (kind) => kind.schema,
  object: (body) => `object({ ${body} })`,
  list: (row) => `array(${row}).required()`,
});

/** Registers every field, reads its error, and sets, watches and lists something in each section. */
const usage: string = times(10, (section) => {
  const name = `section${section}`;
  const perField = kinds.map(
    (_, index) => `
      form.register('${name}.field${section}${index}');
      form.register(\`${name}.rows.\${row}.cell${section}${index}\`);
      form.formState.errors.${name}?.field${section}${index}?.message;
      form.formState.errors.${name}?.rows?.[row]?.cell${section}${index}?.message;`,
  );
  return `${perField.join('')}
    form.setValue('${name}.field${section}2', 1);
    form.watch('${name}.field${section}0').length;
    useFieldArray({ control: form.control, name: '${name}.rows' }).fields[0]?.cell${section}0;`;
}).join('\n');

function formProgram({ forms }: Stack, declaration: string): string {
  return `import { useFieldArray, useForm } from '${forms}';
    declare const row: number;
    ${declaration}
    ${usage}
    form.handleSubmit((data) => data.section0.field00.length);`;
}

function schemaDeclaration({ schemas }: Stack): string {
  return `import { array, boolean, date, type InferType, number, object, string } from '${schemas}';
    const schema = ${schema};`;
}

/** A nested form of 100 fields whose type is written by hand. */
export function typedForm(stack: Stack): string {
  return formProgram(stack, `const form = useForm<${valuesType}>({ defaultValues: ${defaults} });`);
}

/** The schema of that form alone, with a value of its inferred type. */
export function schemaAlone(stack: Stack): string {
  return `${schemaDeclaration(stack)}
    const values: InferType<typeof schema> = ${defaults};`;
}

/** That form with its type inferred through `yupResolver`. */
export function resolverForm(stack: Stack): string {
  return formProgram(
    stack,
    `import { yupResolver } from '${stack.resolver}';
    ${schemaDeclaration(stack)}
    const form = useForm({ resolver: yupResolver(schema), defaultValues: ${defaults} });`,
  );
}

/** That form with its type inferred through the `schema` option. The peers have only the resolver. */
export function schemaForm(stack: Stack): string {
  if (stack === peers) return resolverForm(stack);
  return formProgram(
    stack,
    `${schemaDeclaration(stack)}\nconst form = useForm({ schema, defaultValues: ${defaults} });`,
  );
}
