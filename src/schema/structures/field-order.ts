/** The siblings that each key waits for, in the order in which the keys were first named. */
export type Dependencies = ReadonlyMap<string, readonly string[]>;

/** The order of an object's keys, and those that had to be passed because they wait for each other. */
export interface FieldOrder {
  keys: string[];
  /** Keys that a condition reads before they are cast. */
  cyclic: Set<string>;
}

/**
 * Last declared first, but each key after those that it depends on. With `abortEarly` Yup reports the first failure in
 * this order, and forms show that message.
 */
export function orderFields(dependencies: Dependencies): FieldOrder {
  const order: FieldOrder = { keys: [], cyclic: new Set() };
  const isDone = new Map<string, boolean>();
  const visit = (key: string): void => {
    if (isDone.has(key)) {
      if (!isDone.get(key)) order.cyclic.add(key);
      return;
    }
    isDone.set(key, false);
    for (const needed of [...new Set(dependencies.get(key))].reverse()) visit(needed);
    isDone.set(key, true);
    order.keys.push(key);
  };
  for (const key of [...dependencies.keys()].reverse()) visit(key);
  return order;
}
