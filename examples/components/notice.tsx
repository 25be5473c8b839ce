import type { ReactElement, ReactNode } from 'react';

/** A message about the whole form. It is rendered while empty too, so that a screen reader announces what arrives. */
export function Notice({ tone, children }: { tone: 'success' | 'error' | 'info'; children?: ReactNode }): ReactElement {
  return (
    <div role={tone === 'error' ? 'alert' : 'status'} className={`notice notice-${tone}`}>
      {children}
    </div>
  );
}
