import type { Unchecked } from './primitives';

type NativePressEvent = 'press' | 'pressIn' | 'pressOut' | 'longPress';
type NativeScrollEvent = 'scroll' | `scroll${'Begin' | 'End'}Drag` | `momentumScroll${'Begin' | 'End'}`;
type NativeTextEvent = 'changeText' | 'keyPress' | 'endEditing' | 'submitEditing' | 'selectionChange';
type NativeViewEvent = 'valueChange' | 'contentSizeChange' | 'layout' | 'load' | 'error' | 'progress';

/** The event behind a change, in a browser or in React Native. */
export type EventType =
  'change' | 'focus' | 'blur' | 'custom' | NativePressEvent | NativeScrollEvent | NativeTextEvent | NativeViewEvent;

/** Why the form's `validate` option is being called. */
export type ValidateFormEventType = 'change' | 'blur' | 'focusout' | 'submit' | 'trigger' | 'valid';

/** The `onChange` and `onBlur` that `register` returns. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler of your own may be an async function with no result
export type ChangeHandler = (event: { target: Unchecked; type?: Unchecked }) => Promise<void | boolean>;

/** The `ref` that `register` and `useController` return. */
export type RefCallBack = (instance: Unchecked) => void;

/** The event that submitted a form. It has the shape of React's `BaseSyntheticEvent`, without needing React. */
export interface FormSubmitEvent {
  type: string;
  target: Unchecked;
  currentTarget: Unchecked;
  nativeEvent: object;
  timeStamp: number;
  eventPhase: number;
  bubbles: boolean;
  cancelable: boolean;
  defaultPrevented: boolean;
  isTrusted: boolean;
  preventDefault(): void;
  stopPropagation(): void;
  isDefaultPrevented(): boolean;
  isPropagationStopped(): boolean;
  persist(): void;
}
