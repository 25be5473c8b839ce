import { DevTool } from 'formwright/devtools';
import { useForm } from 'formwright/react';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';

const count = Number(new URLSearchParams(location.search).get('fields'));
const cells = Array.from({ length: count }, (_, index) => `${index}`);

function Sheet(): ReactElement {
  const { control, register } = useForm({ defaultValues: { cells } });
  console.count('form');
  // Every field is registered, and as in a virtualised table only a few have an input.
  const inputs = cells
    .map((cell) => register(`cells.${+cell}`))
    .filter((_, index) => index < 30 || index === count - 1);
  return (
    <form>
      {inputs.map((props) => (
        <input key={props.name} aria-label={props.name} {...props} />
      ))}
      <DevTool control={control} defaultOpen />
    </form>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(<Sheet />);
