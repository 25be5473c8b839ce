import { createTheme, type Theme } from '@mui/material/styles';

export const theme: Theme = createTheme({
  palette: {
    primary: { main: '#0f6b5c' },
    warning: { main: '#b98100' },
    error: { main: '#b3261e' },
    text: { primary: '#182523', secondary: '#55635f' },
  },
  shape: { borderRadius: 9 },
  typography: { fontFamily: 'inherit', button: { textTransform: 'none', fontWeight: 600, fontSize: 15 } },
  components: {
    MuiButton: { defaultProps: { disableElevation: true } },
    MuiTextField: { defaultProps: { fullWidth: true, size: 'small' } },
    MuiAutocomplete: { defaultProps: { size: 'small', autoHighlight: true } },
    MuiFormControlLabel: {
      styleOverrides: { root: { minHeight: 42, borderRadius: 9, paddingRight: 12, marginRight: 12 } },
    },
    // Room for one line, so that a message moves nothing when it appears.
    MuiFormHelperText: { styleOverrides: { root: { minHeight: 20, marginLeft: 2, marginRight: 0 } } },
  },
});
