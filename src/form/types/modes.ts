/** When a field is validated before the first submit. */
export type Mode = 'onSubmit' | 'onBlur' | 'onChange' | 'onTouched' | 'all';

/** The modes, each mapped to itself. */
export type ValidationMode = { readonly [Name in Mode]: Name };

/** A mode as one flag for each choice. */
export type ValidationModeFlags = Record<'isOnSubmit' | 'isOnBlur' | 'isOnChange' | 'isOnTouch' | 'isOnAll', boolean>;

/** Whether a field reports its first failed rule or all of them. */
export type CriteriaMode = 'firstError' | 'all';
