import { Box, Link, Typography } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import { Link as RouterLink } from 'react-router';
import { MONOSPACE } from '../theme/theme.ts';

export function Hint({ children }: { children: ReactNode }): ReactNode {
  return (
    <Typography variant="body2" color="textSecondary" component="div">
      {children}
    </Typography>
  );
}

export function Code({ children }: { children: ReactNode }): ReactNode {
  return (
    <Box component="code" sx={{ fontFamily: MONOSPACE, fontSize: '0.9em' }}>
      {children}
    </Box>
  );
}

export function TextLink({ to, children }: { to: string; children: ReactNode }): ReactNode {
  return (
    <Link component={RouterLink} to={to} sx={{ fontWeight: 550 }}>
      {children}
    </Link>
  );
}

export function Bullets({ items }: { items: readonly string[] }): ReactNode {
  return (
    <Typography component="ul" variant="body2" sx={{ m: 0, pl: 2.5, display: 'grid', gap: 0.5 }}>
      {items.map((item) => (
        <li key={item}>{item}</li>
      ))}
    </Typography>
  );
}

/** Labelled values. Those with no value are left out. */
export function Facts({ facts }: { facts: [label: string, value: ReactNode][] }): ReactNode {
  const grid = { display: 'grid', gridTemplateColumns: 'fit-content(40%) minmax(0, 1fr)' };
  return (
    <Typography component="dl" variant="body2" sx={{ ...grid, m: 0, columnGap: 3, rowGap: 1 }}>
      {facts
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <Fragment key={label}>
            <Box component="dt" sx={{ color: 'text.secondary' }}>
              {label}
            </Box>
            <Box component="dd" sx={{ m: 0 }}>
              {value}
            </Box>
          </Fragment>
        ))}
    </Typography>
  );
}
