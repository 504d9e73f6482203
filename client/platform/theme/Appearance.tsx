import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import { CssBaseline, ThemeProvider } from '@mui/material';
import type { ReactNode } from 'react';
import { theme } from './theme.ts';

// The Content-Security-Policy admits only styles that carry the response's nonce.
const nonce = document.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]')?.nonce;
const cache = createCache({ key: 'css', nonce });

export function Appearance({ children }: { children: ReactNode }): ReactNode {
  return (
    <CacheProvider value={cache}>
      <ThemeProvider theme={theme} modeStorageKey="guarita.theme" noSsr>
        <CssBaseline enableColorScheme />
        {children}
      </ThemeProvider>
    </CacheProvider>
  );
}
