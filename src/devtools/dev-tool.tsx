import type { CSSProperties, ReactElement } from 'react';
import type { Control, FieldValues } from '../form/types';
import type { Unchecked } from '../form/types/primitives';
import { Dock } from './dock';
import type { Placement } from './styles';

/** The props of `DevTool`. */
export interface DevToolProps<TFieldValues extends FieldValues = FieldValues> {
  /** Not needed under a `FormProvider`. */
  control?: Control<TFieldValues, Unchecked, Unchecked>;
  /** A name for the form, which tells several DevTools on one page apart. */
  id?: string;
  /** The corner of the window. `'top-right'` by default. */
  placement?: Placement;
  /** Whether the panel starts open. */
  defaultOpen?: boolean;
  /** Styles laid over those of the button that opens the panel, and of the panel. */
  styles?: { button?: CSSProperties; panel?: CSSProperties };
}

/**
 * A panel that shows a form's fields and state as they change. In a production build it renders nothing, and the
 * bundler drops its code.
 *
 * @example
 * <DevTool control={control} />
 */
export function DevTool<TFieldValues extends FieldValues = FieldValues>(
  props: DevToolProps<TFieldValues>,
): ReactElement | null {
  return process.env.NODE_ENV === 'production' ? null : <Dock {...props} />;
}
