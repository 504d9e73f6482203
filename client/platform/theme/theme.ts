import { createTheme } from '@mui/material/styles';

export const MONOSPACE = 'ui-monospace, "SF Mono", Menlo, Consolas, "Liberation Mono", monospace';

/** Every text colour reaches WCAG AA on both backgrounds. Red is kept for danger. */
const light = {
  primary: { main: '#115e63' },
  secondary: { main: '#4a5a5e' },
  error: { main: '#b3261e' },
  warning: { main: '#8a5200' },
  success: { main: '#1c6b3c' },
  info: { main: '#1f5a8f' },
  background: { default: '#f4f5f3', paper: '#ffffff' },
  text: { primary: '#182426', secondary: '#4f5e61' },
  divider: '#dadfdd',
};

const dark = {
  primary: { main: '#7ccfd0' },
  secondary: { main: '#b1bfc1' },
  error: { main: '#ff9f96' },
  warning: { main: '#f0bd68' },
  success: { main: '#85d3a0' },
  info: { main: '#97c4ee' },
  background: { default: '#101718', paper: '#182224' },
  text: { primary: '#e6ecec', secondary: '#a7b5b7' },
  divider: '#2e3c3f',
};

const focusRing = { outline: '2px solid var(--mui-palette-primary-main)', outlineOffset: 2 };

export const theme = createTheme({
  cssVariables: { colorSchemeSelector: 'class' },
  colorSchemes: { light: { palette: light }, dark: { palette: dark } },
  shape: { borderRadius: 8 },
  typography: {
    fontFamily:
      '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Liberation Sans", sans-serif',
    h1: { fontSize: '1.6rem', fontWeight: 650, lineHeight: 1.25, letterSpacing: '-0.01em' },
    h2: { fontSize: '1.05rem', fontWeight: 650, lineHeight: 1.4 },
    h3: { fontSize: '0.95rem', fontWeight: 650, lineHeight: 1.4 },
    body1: { fontSize: '0.95rem' },
    button: { textTransform: 'none', fontWeight: 600 },
  },
  components: {
    MuiCssBaseline: {
      styleOverrides: {
        body: { overflowWrap: 'break-word', fontVariantNumeric: 'tabular-nums' },
        'a:focus-visible': focusRing,
        'main:focus, nav:focus': { outline: 'none' },
      },
    },
    MuiAlert: { styleOverrides: { message: { minWidth: 0, flex: 1, overflow: 'visible' } } },
    MuiButton: { defaultProps: { disableElevation: true } },
    MuiButtonBase: {
      defaultProps: { disableRipple: true },
      styleOverrides: { root: { '&.Mui-focusVisible': focusRing } },
    },
    MuiCard: { defaultProps: { variant: 'outlined' } },
    MuiDialogTitle: { styleOverrides: { root: { fontSize: '1.2rem', fontWeight: 650 } } },
    MuiLink: { styleOverrides: { root: { textUnderlineOffset: 3 } } },
    MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' } } },
    MuiTableCell: {
      styleOverrides: {
        root: { borderColor: 'var(--mui-palette-divider)' },
        sizeSmall: { padding: '10px 16px', '@media (max-width: 600px)': { paddingInline: 10 } },
        head: { fontWeight: 650, color: 'var(--mui-palette-text-secondary)' },
      },
    },
    MuiTextField: { defaultProps: { size: 'small', fullWidth: true } },
  },
});
