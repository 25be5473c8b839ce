import { readNames, readWatched } from '../../form/methods/read';
import type { FormStore, Names } from '../../form/store';
import { isEqual } from '../../form/tree/plain-data';
import { Reader } from './reader';

export interface WatchSettings {
  name?: Names | undefined;
  defaultValue?: unknown;
  exact?: boolean | undefined;
  disabled?: boolean | undefined;
  compute?: ((value: unknown) => unknown) | undefined;
}

/** The state of one `useWatch` call for one set of names. */
export class WatchReader extends Reader {
  #settings: WatchSettings;
  readonly #defaultValue: unknown;
  #value: unknown;
  #result: unknown;
  #hasResult = false;
  #isOutdated = false;

  constructor(store: FormStore, settings: WatchSettings) {
    const nodes = store.nodes(settings.name);
    super(store, { nodes, exact: settings.exact && !!settings.name });
    this.#settings = settings;
    this.#defaultValue = settings.defaultValue;
    for (const node of nodes) this.track(store.values.topic(node));
    if (store.options.shouldUnregister) this.track(store.status.topic('isReady'));
  }

  /** The result under the settings of the render in progress, whose `compute` may close over new props. */
  read(settings: WatchSettings): unknown {
    const hasNewCompute = settings.compute !== this.#settings.compute;
    this.#settings = settings;
    this.#update(hasNewCompute);
    return this.#result;
  }

  protected override refresh(): void {
    const { version } = this;
    super.refresh();
    this.#isOutdated ||= this.version !== version;
    this.version = version;
    if (this.#update(false)) this.version++;
  }

  protected override willRender(): void {
    super.willRender();
    this.store.hasWatchRender = true;
  }

  /** Returns whether the result has changed. */
  #update(hasNewCompute: boolean): boolean {
    const { store } = this;
    const { name, compute, disabled } = this.#settings;
    const mustRead = !this.#hasResult || (this.#isOutdated && !disabled);
    if (!mustRead && !hasNewCompute) return false;
    if (mustRead) {
      const value = readNames(store, name, (node) => readWatched(store, node, name, this.#defaultValue));
      this.#isOutdated = false;
      const isSame = (item: unknown, index: number): boolean => Object.is(item, (this.#value as unknown[])[index]);
      if (!this.#hasResult || !Array.isArray(name) || !(value as unknown[]).every(isSame)) this.#value = value;
    }
    const result = compute ? compute(this.#value) : this.#value;
    if (this.#hasResult && (compute ? isEqual : Object.is)(result, this.#result)) return false;
    this.#hasResult = true;
    this.#result = result;
    return true;
  }
}
