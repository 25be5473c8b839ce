/** How much input is taken before it is refused. `Infinity` turns a limit off. */
export interface Limits {
  /** Bytes in a body, counted as they arrive. 10 MiB for a request, 64 MiB for a response. */
  bodySize: number;
  /** Object keys and array items at all depths together. 100,000, and 2,000,000 for a response. */
  keys: number;
  /** Levels of nesting, in a name or in JSON. 64. */
  depth: number;
  /** The highest index in a name such as `rows[12]`. 10,000. */
  arrayIndex: number;
  /** Issues reported for one value; the rest are left out. 1,000. */
  issues: number;
}

export const requestLimits: Limits = {
  bodySize: 10_485_760,
  keys: 100_000,
  depth: 64,
  arrayIndex: 10_000,
  issues: 1000,
};

export const responseLimits: Limits = {
  bodySize: 67_108_864,
  keys: 2_000_000,
  depth: 64,
  arrayIndex: 10_000,
  issues: 1000,
};

/** Lays a caller's limits over the defaults. `NaN` or `'1mb'` would quietly turn a guard off, so they throw. */
export function resolveLimits(defaults: Limits, chosen: Partial<Limits> | undefined): Limits {
  if (!chosen) return defaults;
  const limits = { ...defaults };
  for (const [name, limit] of Object.entries(chosen)) {
    if (!Object.hasOwn(defaults, name)) {
      throw new TypeError(`There is no limit called "${name}". The limits are ${Object.keys(defaults).join(', ')}.`);
    }
    if (limit === undefined) continue;
    if (typeof limit !== 'number' || !(limit >= 1)) {
      throw new TypeError(`limits.${name} must be a number of at least 1, or Infinity for no limit.`);
    }
    limits[name as keyof Limits] = limit;
  }
  return limits;
}
