import { type Context, createContext, type ReactElement, type ReactNode, useContext, useMemo } from 'react';

interface Settings {
  /** Highlights each field while its value differs from its default. A field's own prop wins. */
  highlightChanged?: boolean;
  /** What a highlighted field says, for those who cannot see the colour. "Changed" by default. */
  changedText?: ReactNode;
}

/** The props of `FieldSettings`. */
export interface FieldSettingsProps extends Settings {
  children?: ReactNode;
}

const SettingsContext: Context<Settings> = /* @__PURE__ */ createContext<Settings>({});

export function useFieldSettings(): Settings {
  return useContext(SettingsContext);
}

/**
 * Sets options for all the bound fields below it.
 *
 * @example
 * <FieldSettings highlightChanged changedText="Geändert">{fields}</FieldSettings>
 */
export function FieldSettings(props: FieldSettingsProps): ReactElement {
  const outer = useFieldSettings();
  const { highlightChanged = outer.highlightChanged, changedText = outer.changedText } = props;
  const settings = useMemo(() => ({ highlightChanged, changedText }), [highlightChanged, changedText]);
  return <SettingsContext.Provider value={settings}>{props.children}</SettingsContext.Provider>;
}
