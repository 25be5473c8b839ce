import type { CSSProperties } from 'react';

export type Placement = 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';

export const rowHeight = 64;

const background = '#151a23';
const raised = '#232b39';
const text = '#e8ecf3';
const muted = '#a3aec2';
const accent = '#8fd6c4';
const line = '1px solid #303a4c';
const font = '12px/18px ui-monospace, SFMono-Regular, Menlo, Consolas, monospace';

export function corner(placement: Placement): CSSProperties {
  return Object.fromEntries(placement.split('-').map((side) => [side, 12]));
}

/** Inline, so that the panel needs no style sheet. It has no spreads or calls, which a bundler could not drop. */
export const styles = {
  opener: {
    position: 'fixed',
    zIndex: 99_999,
    padding: '7px 12px',
    border: line,
    borderRadius: 16,
    background,
    color: accent,
    font,
    cursor: 'pointer',
  },
  panel: {
    position: 'fixed',
    zIndex: 99_999,
    display: 'flex',
    flexDirection: 'column',
    width: 'min(380px, 100vw - 24px)',
    maxHeight: 'calc(100vh - 24px)',
    overflow: 'hidden',
    borderRadius: 12,
    boxShadow: '0 12px 40px #0005',
    background,
    color: text,
    colorScheme: 'dark',
    font,
    textAlign: 'left',
  },
  bar: { display: 'flex', alignItems: 'center', gap: 6, padding: '10px 12px 0' },
  title: { flex: 1, color: accent, fontWeight: 700 },
  button: {
    padding: '3px 8px',
    border: line,
    borderRadius: 6,
    background: raised,
    color: text,
    font,
    cursor: 'pointer',
  },
  pressed: { background: accent, color: background },
  filter: { flex: 1, minWidth: 0, padding: '3px 8px', border: line, borderRadius: 6, background, color: text, font },
  state: { display: 'grid', gridTemplateColumns: 'auto auto', columnGap: 16, margin: 0, padding: '10px 12px 0' },
  pair: { display: 'flex', justifyContent: 'space-between', gap: 4, color: muted },
  stateValue: { margin: 0 },
  set: { margin: 0, color: accent },
  count: { padding: '8px 12px', borderBottom: line, color: muted },
  scroller: { overflowY: 'auto', overscrollBehavior: 'contain' },
  list: { position: 'relative', margin: 0, padding: 0, listStyle: 'none' },
  item: { position: 'absolute', left: 0, right: 0, height: rowHeight, margin: 0 },
  row: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) auto',
    alignContent: 'center',
    columnGap: 8,
    boxSizing: 'border-box',
    width: '100%',
    height: '100%',
    padding: '0 12px',
    border: 0,
    borderBottom: line,
    borderRadius: 0,
    outlineOffset: -2,
    background: 'none',
    color: text,
    font,
    textAlign: 'left',
    cursor: 'pointer',
  },
  clipped: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  flags: { color: '#f2c97d', whiteSpace: 'nowrap' },
  value: { gridColumn: '1 / -1', color: accent },
  error: { gridColumn: '1 / -1', color: '#ff9d9d' },
} satisfies Record<string, CSSProperties>;
