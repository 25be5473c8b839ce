import { useInsertionEffect, useSyncExternalStore } from 'react';
import type { Reader } from './reader';

/** Renders the component again when something that it read through `reader` changes. */
export function useReader(reader: Reader | undefined): void {
  useSyncExternalStore(
    reader?.subscribe ?? subscribeToNothing,
    reader?.getSnapshot ?? Number,
    reader?.getSnapshot ?? Number,
  );
  useInsertionEffect(() => reader?.commit());
  if (reader) reader.isRendering = true;
}

export function subscribeToNothing(): () => void {
  return () => {};
}
