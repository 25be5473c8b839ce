import { type InputElement, isLive } from '../../inputs/field';
import { ownerOf } from '../../inputs/inputs';
import type { Core } from '../../methods/core';
import { isTypedIn } from './notation';

/**
 * Writes a registered input's value again when its `type` changes between people's text and the machine's. The `1.25`
 * that a number input leaves behind would be read by the locale, and a number input drops `1,25`.
 */
export class TypeWatcher {
  readonly #core: Core;
  #observer: MutationObserver | undefined;

  constructor(core: Core) {
    this.#core = core;
  }

  watch(element: InputElement): void {
    const Observer = element.ownerDocument?.defaultView?.MutationObserver;
    if (!Observer) return;
    this.#observer ??= new Observer((records) => {
      for (const { target, oldValue } of records) this.#follow(target as InputElement, oldValue ?? 'text');
    });
    this.#observer.observe(element, { attributeFilter: ['type'], attributeOldValue: true });
  }

  #follow(element: InputElement, type: string): void {
    const field = ownerOf(element);
    const isOurs = field && isLive(field) && this.#core.tree.root.contains(field.node);
    if (isOurs && isTypedIn({ type }) !== isTypedIn(element)) this.#core.inputs.refresh(field);
  }
}
