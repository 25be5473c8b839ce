import type { CSSObject, SxProps, Theme } from '@mui/material/styles';
import type { BoundField } from './binding-types';

/** The part of a bound field that does not depend on the type of its value. */
export type FieldState = Omit<BoundField<unknown>, 'value' | 'onChange'>;

/** The helper text is always there, for its live region, so its gap is one that an empty element does not have. */
const helperStyle: CSSObject = { '& > .MuiFormHelperText-root': { marginTop: 0, position: 'relative', top: '3px' } };

function changedStyle(theme: Theme): CSSObject {
  const { palette } = theme.vars ?? theme;
  const { main } = palette.warning;
  // The warning colour alone is too faint for small text, in light and dark themes alike.
  const text = `color-mix(in srgb, ${main} 60%, ${palette.text.primary})`;
  return {
    '& .MuiInputBase-root, & .MuiFormControlLabel-root:has(.MuiCheckbox-root, .MuiSwitch-root, .Mui-checked)': {
      backgroundColor: `color-mix(in srgb, ${main} 8%, transparent)`,
    },
    '& .MuiInputBase-root:not(.Mui-focused) .MuiOutlinedInput-notchedOutline': { borderColor: main },
    '& .MuiFormHelperText-root, & .MuiFormLabel-root:not(.Mui-focused)': { color: text },
  };
}

/** The props of a field's outermost element that show its state. The program's own `sx` comes last, and so wins. */
export function rootProps(
  { changed, invalid, disabled, required }: FieldState,
  sx: SxProps<Theme> | undefined,
): { error: boolean; disabled: boolean; required: boolean; 'data-changed'?: true; sx: SxProps<Theme> } {
  return {
    error: invalid,
    disabled,
    required,
    'data-changed': changed || undefined,
    sx: [helperStyle, changed && !invalid && changedStyle, ...[sx].flat()] as SxProps<Theme>,
  };
}
