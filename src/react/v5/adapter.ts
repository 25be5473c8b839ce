import { storeOf } from '../../form/control';
import type { FormStore } from '../../form/store';
import type { UseFormReturn } from '../../form/types';
import { DirtyNames } from './dirty-names';
import { Inputs } from './inputs';
import { Messages } from './messages';
import type { UseFormOptions } from './types/form';

const adapters: WeakMap<FormStore, Adapter> = /* @__PURE__ */ new WeakMap();

/** What the older API needs to know of a form beyond what its store holds. */
export class Adapter {
  readonly store: FormStore;
  readonly inputs: Inputs;
  readonly dirty: DirtyNames;
  readonly messages: Messages;

  constructor(
    readonly form: UseFormReturn,
    public options: UseFormOptions,
  ) {
    this.store = storeOf(form.control);
    this.dirty = new DirtyNames(this.store);
    this.messages = new Messages(this.store);
    this.inputs = new Inputs(this.store, this.dirty, () => this.options);
    adapters.set(this.store, this);
  }
}

export function adapterOf(control: object | undefined): Adapter {
  const adapter = control && adapters.get(storeOf(control));
  if (adapter) return adapter;
  throw new TypeError(
    'No form was found. Pass the `control` of the useForm in formwright/react/v5, or render inside its FormContext.',
  );
}
