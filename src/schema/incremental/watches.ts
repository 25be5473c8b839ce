import type { Segment } from '../seam/path';

/** One run of a cell's casting or checking, which must be repeated when something that it read has changed. */
export class Watcher {
  readonly onChange: () => void;
  readonly #spots = new Set<Spot>();
  #isOver = false;

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  /** A superseded async test may go on reading, which must not keep it alive. */
  watch(spot: Spot): void {
    if (this.#isOver) return;
    spot.watchers.add(this);
    this.#spots.add(spot);
  }

  end(): void {
    this.#isOver = true;
    for (const spot of this.#spots) spot.watchers.delete(this);
  }
}

/** A path in the values, and who has read the value there. */
export class Spot {
  readonly watchers = new Set<Watcher>();
  readonly #children = new Map<string, Spot>();

  /** The spot at a path below this one. */
  at(path: readonly Segment[]): Spot {
    return path.reduce<Spot>((spot, key) => {
      const child = spot.#children.get(String(key)) ?? new Spot();
      spot.#children.set(String(key), child);
      return child;
    }, this);
  }

  get isUnread(): boolean {
    return this.watchers.size === 0 && this.#children.size === 0;
  }

  /** Tells those who read the value at `path`, what holds it, or a part of it. */
  touch(path: readonly Segment[], depth = 0): void {
    for (const watcher of this.watchers) watcher.onChange();
    if (depth < path.length) this.#children.get(String(path[depth]))?.touch(path, depth + 1);
    else for (const child of this.#children.values()) child.touch(path, depth);
  }
}

/**
 * A stand-in for an object or array that tells what is read from it. Reading a key of an object calls `readOne`;
 * anything else, such as listing the keys or going through an array, calls `readAll`.
 */
export function createView(isArray: boolean, readOne: (key: string) => unknown, readAll: () => object): object {
  return new Proxy(isArray ? [] : {}, {
    get: (_target, key) =>
      isArray || typeof key === 'symbol' || key in Object.prototype ? Reflect.get(readAll(), key) : readOne(key),
    has: (_target, key) => key in readAll(),
    ownKeys: () => Reflect.ownKeys(readAll()),
    getOwnPropertyDescriptor(_target, key): PropertyDescriptor | undefined {
      const descriptor = Reflect.getOwnPropertyDescriptor(readAll(), key);
      // A proxy may only call a property fixed if its target has it, and an array's target has only `length`.
      return (
        descriptor && { ...descriptor, ...(isArray && key === 'length' ? { writable: true } : { configurable: true }) }
      );
    },
  });
}
