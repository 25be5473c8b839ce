import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  type SyntheticEvent,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import { FieldList } from './field-list';
import type { Flag, Inspector } from './inspector';
import { styles } from './styles';

interface PanelProps {
  inspector: Inspector;
  title: string;
  style: CSSProperties;
  takesFocus: boolean;
  onClose(): void;
}

const flags: Flag[] = ['errors', 'dirty', 'touched'];

/** The panel may be rendered inside the `<form>`, whose handlers must not take its events for the user's. */
function keepInside(event: SyntheticEvent): void {
  event.stopPropagation();
}

function FormFlags({ state }: Pick<Inspector, 'state'>): ReactElement {
  return (
    <dl style={styles.state}>
      {Object.entries(state).map(([key, value]) => (
        <div key={key} style={styles.pair}>
          <dt>{key}</dt>
          <dd style={value ? styles.set : styles.stateValue}>{`${value ?? 'not read'}`}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Panel({ inspector, title, style, takesFocus, onClose }: PanelProps): ReactElement {
  useSyncExternalStore(inspector.subscribe, inspector.getVersion, inspector.getVersion);
  const [search, setSearch] = useState('');
  const [flag, setFlag] = useState<Flag>();

  const { nodes } = inspector;
  const named = useMemo(() => {
    const wanted = search.trim().toLowerCase().replaceAll('[', '.').replaceAll(']', '');
    return wanted ? nodes.filter(({ name }) => name.toLowerCase().includes(wanted)) : nodes;
  }, [nodes, search]);
  const shown = flag ? named.filter((node) => inspector.has(node, flag)) : named;

  function onKeyDown(event: KeyboardEvent): void {
    keepInside(event);
    if (event.key === 'Escape') onClose();
  }

  return (
    <section aria-label={title} style={style} onKeyDown={onKeyDown} onChange={keepInside} onInput={keepInside}>
      <div style={styles.bar}>
        <span style={styles.title}>{title}</span>
        <button type="button" style={styles.button} onClick={onClose}>
          Close
        </button>
      </div>
      <FormFlags state={inspector.state} />
      <div style={styles.bar}>
        <input
          type="search"
          // No form has this id, so the input belongs to none and Enter submits nothing.
          form="formwright-devtool"
          aria-label="Filter fields by name"
          placeholder="Filter"
          // biome-ignore lint/a11y/noAutofocus: only after the user has opened the panel.
          autoFocus={takesFocus}
          style={styles.filter}
          value={search}
          onChange={(event): void => setSearch(event.target.value)}
        />
        {flags.map((each) => (
          <button
            key={each}
            type="button"
            aria-pressed={each === flag}
            style={{ ...styles.button, ...(each === flag && styles.pressed) }}
            onClick={(): void => setFlag(each === flag ? undefined : each)}
          >
            {each}
          </button>
        ))}
      </div>
      <div style={styles.count}>{`${shown.length} of ${nodes.length} fields`}</div>
      {/* A new filter starts again from the top. */}
      <FieldList key={`${flag} ${search}`} inspector={inspector} nodes={shown} />
    </section>
  );
}
