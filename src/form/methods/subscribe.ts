import type { FormStore, Names } from '../store';
import type { FieldNode } from '../tree/node';
import type { Change, Listener, Topic } from '../tree/topic';
import type { FieldValues, UseFormSubscribe, WatchObserver } from '../types';
import { type FormStateKey, readFormState, readNames, readWatched, stateTopic, treeOf } from './read';

/** Calls `notify` after each operation that changed one of the topics, until the returned function is called. */
export function listen(topics: Topic[], { exact, notify }: Listener): () => void {
  let isListening = true;
  // A notification may be queued already when the listening ends.
  const listener: Listener = { exact, notify: (change) => isListening && notify(change) };
  for (const topic of topics) topic.listeners.add(listener);
  return () => {
    isListening = false;
    for (const topic of topics) topic.listeners.delete(listener);
  };
}

/** The topics that tell of a key of `formState` for some nodes only. */
export function topicsWithin(store: FormStore, key: FormStateKey, nodes: FieldNode[]): Topic[] {
  const isSummary = key === 'isDirty' || key === 'isValidating';
  const tree = isSummary ? (key === 'isDirty' ? store.dirty : store.validating) : treeOf(store, key);
  if (!tree || tree === store.defaults || nodes.includes(store.root)) return [stateTopic(store, key)];
  return nodes.map((node) => tree.topic(node));
}

export function subscribe(
  store: FormStore,
  { name, formState = {}, exact, callback }: Parameters<UseFormSubscribe<FieldValues>>[0],
): () => void {
  const nodes = store.nodes(name as Names | undefined);
  const topics = Object.entries(formState).flatMap(([key, isWanted]): Topic[] => {
    if (!isWanted) return [];
    return key === 'values' ? nodes.map((node) => store.values.topic(node)) : topicsWithin(store, key as never, nodes);
  });
  const unsubscribe = listen(topics, {
    exact: exact && !!name,
    notify({ isSeed, ...change }: Change): void {
      if (!isSeed) callback({ ...readFormState(store), ...change, values: store.values.read(store.root) as object });
    },
  });
  if (formState.isValid) store.schedule();
  return unsubscribe;
}

function observeValues(store: FormStore, observer: WatchObserver<FieldValues>): { unsubscribe: () => void } {
  const unsubscribe = listen([store.values.topic(store.root)], {
    notify({ isSeed, ...change }: Change): void {
      const values = isSeed ? undefined : (store.values.read(store.root) as FieldValues);
      if (values) observer(values, { ...change, values });
    },
  });
  return { unsubscribe };
}

export function watch(store: FormStore, subject?: Names | WatchObserver<FieldValues>, fallback?: unknown): unknown {
  if (typeof subject === 'function') return observeValues(store, subject);
  return readNames(store, subject, (node) => readWatched(store, node, subject, fallback));
}
