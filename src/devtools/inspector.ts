import { listen } from '../form/methods/subscribe';
import type { FormStore } from '../form/store';
import type { FieldNode } from '../form/tree/node';
import type { Flags, StatusKey } from '../form/tree/status';
import type { Change } from '../form/tree/topic';
import { Secrets } from '../react/draft/secrets';
import { type IsSecret, maskMessage, previewValue } from './preview';

/** The marks by which fields can be filtered. */
export type Flag = 'errors' | 'dirty' | 'touched';

/** One line of the panel. */
export interface FieldReport {
  value: string;
  error: string | undefined;
  flags: string[];
}

// A field that mounts with its default, or unmounts and leaves its value, changes nothing that can be listened to.
const surveyInterval = 500;

function isSameList(left: unknown[], right: unknown[]): boolean {
  return left.length === right.length && left.every((item, index) => item === right[index]);
}

/** Groups stay together and rows keep their places. Otherwise the order is that of registration. */
function fieldsInTreeOrder(node: FieldNode): FieldNode[] {
  const groups = [...(node.children?.values() ?? [])].flatMap((child) => {
    const fields = fieldsInTreeOrder(child);
    const earliest = fields.reduce((least, { order }) => Math.min(least, order), Number.POSITIVE_INFINITY);
    return fields.length > 0 ? { rank: typeof child.key === 'number' ? child.key : earliest, fields } : [];
  });
  const below = groups.sort((first, second) => first.rank - second.rank).flatMap(({ fields }) => fields);
  return node.field ? [node, ...below] : below;
}

/** Reads a form without disturbing it: no check is started, no snapshot built and no other component rendered. */
export class Inspector {
  readonly #secrets: Secrets;
  #isSecret: IsSecret = () => true;
  /** Undefined while out of date. Listing costs the size of the form, so a keystroke must not ask for it. */
  #nodes: FieldNode[] | undefined;
  #version = 0;

  constructor(readonly store: FormStore) {
    this.#secrets = new Secrets(store);
  }

  /** Runs while the panel is closed too, or a password that the page reveals meanwhile would pass for plain text. */
  watchSecrets(): () => void {
    const { store } = this;
    this.#secrets.start();
    const stopListening = listen([store.values.topic(store.root)], {
      notify: ({ name }: Change): void => {
        if (name) this.#secrets.noteEdit(store.node(name));
      },
    });
    return () => {
      stopListening();
      this.#secrets.stop();
    };
  }

  readonly getVersion = (): number => this.#version;

  readonly subscribe = (render: () => void): (() => void) => {
    const { root, values, errors, dirty, touched, validating, status } = this.store;
    // Listening to `isValid` would make the form validate in the background.
    const keys = Object.keys(status.current).filter((key) => key !== 'isValid') as StatusKey[];
    const topics = [values, errors, dirty, touched, validating].map((source) => source.topic(root));
    let validity = this.validity;
    const refresh = (): void => {
      validity = this.validity;
      this.#version++;
      render();
    };
    const survey = (): void => {
      const known = this.#nodes;
      const nodes = this.#list();
      if (known && isSameList(nodes, known) && validity === this.validity) return;
      this.#nodes = undefined;
      refresh();
    };
    const stopListening = listen([...topics, ...keys.map((key) => status.topic(key))], {
      notify: ({ name }: Change): void => {
        const field = name ? this.store.node(name).field : undefined;
        if (!field || field.isArray) this.#nodes = undefined;
        refresh();
      },
    });
    // The panel may have rendered before the fields beside it were registered.
    this.#nodes = undefined;
    refresh();
    const timer = setInterval(survey, surveyInterval);
    return () => {
      stopListening();
      clearInterval(timer);
      this.#nodes = undefined;
    };
  };

  /** The form's flags. `isValid` is undefined unless the form reads it, since only then is it kept up to date. */
  get state(): Omit<Flags, 'isValid'> & { isValid: boolean | undefined } {
    return { ...this.store.status.current, isValid: this.validity };
  }

  get validity(): boolean | undefined {
    const { status } = this.store;
    return status.topic('isValid').listeners.size > 0 ? status.current.isValid : undefined;
  }

  /** The errors that belong to no field, and then the fields. */
  get nodes(): FieldNode[] {
    if (!this.#nodes) {
      this.#nodes = this.#list();
      this.#isSecret = this.#secrets.survey();
    }
    return this.#nodes;
  }

  has(node: FieldNode, flag: Flag): boolean {
    return flag === 'errors' ? !!this.#errorAt(node) : this.store[flag].has(node);
  }

  report(node: FieldNode): FieldReport {
    const { values, dirty, touched, validating } = this.store;
    const { field } = node;
    const value = values.peek(node);
    const error = this.#errorAt(node);
    const text = error && [error.type, error.message].filter(Boolean).join(': ');
    const flags = {
      dirty: dirty.has(node),
      touched: touched.has(node),
      validating: validating.has(node),
      disabled: field?.options.disabled,
    };
    let preview = '';
    if (field?.isArray && Array.isArray(value)) preview = `${value.length} ${value.length === 1 ? 'row' : 'rows'}`;
    else if (field || value !== undefined) preview = previewValue(node, value, this.#isSecret);
    return {
      value: preview,
      error: text && this.#isSecret(node, value) ? maskMessage(text, value) : text,
      flags: Object.entries(flags).flatMap(([flag, isSet]) => (isSet ? [flag] : [])),
    };
  }

  /** An array's own error, or for another field the first at or below it. */
  #errorAt(node: FieldNode): { type?: string; message?: string } | undefined {
    const { errors } = this.store;
    if (node.field?.isArray) return errors.own.get(node) ?? errors.own.get(node.child('root'));
    return node.field ? errors.within(node).values().next().value : errors.own.get(node);
  }

  #list(): FieldNode[] {
    const { root, errors } = this.store;
    const isInField = (node: FieldNode | undefined): boolean =>
      !!node && ((!!node.field && !node.field.isArray) || isInField(node.parent));
    const isShownByField = (node: FieldNode): boolean =>
      !!node.field || isInField(node) || (node.key === 'root' && !!node.parent?.field);
    const strays = [...errors.own.keys()].filter((node) => !isShownByField(node));
    return [...strays, ...fieldsInTreeOrder(root)];
  }
}
