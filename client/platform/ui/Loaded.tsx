import { Alert, Box, Button, CircularProgress } from '@mui/material';
import type { ReactNode } from 'react';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';

export function Spinner(): ReactNode {
  return (
    <Box sx={{ display: 'grid', placeItems: 'center', p: 4 }}>
      <CircularProgress size={28} aria-label={t(common.loading)} />
    </Box>
  );
}

const failure = { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1.5 };

export function LoadFailure({ error, retry }: { error: Error; retry: () => unknown }): ReactNode {
  return (
    <Alert
      severity="warning"
      sx={{ alignItems: 'center' }}
      slotProps={{ message: { sx: failure } }}
    >
      {error.message}
      <Button color="inherit" size="small" variant="outlined" onClick={() => retry()}>
        {t(common.retry)}
      </Button>
    </Alert>
  );
}

interface Props<Result> {
  query: { data?: Result; error?: Error | null; isPending: boolean; refetch: () => unknown };
  children: (result: Result) => ReactNode;
}

/** Shows a query's spinner, error or answer. A failed refresh warns, and keeps the last answer. */
export function Loaded<Result>({ query, children }: Props<Result>): ReactNode {
  return (
    <>
      {query.error && <LoadFailure error={query.error} retry={query.refetch} />}
      {query.isPending && <Spinner />}
      {query.data !== undefined && children(query.data)}
    </>
  );
}
