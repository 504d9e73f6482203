import { Alert, Box, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { t } from '../../platform/i18n/translate.ts';
import { PrintableSheet, PrintButton } from '../../platform/ui/PrintableSheet.tsx';
import { Code } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';

export function BackupCodes({ codes }: { codes: string[] }): ReactNode {
  return (
    <>
      <Alert severity="info">{t(messages.backup.shownOnce)}</Alert>
      <PrintableSheet title={t(messages.backup.title)}>
        <Box component="ul" sx={{ m: 0, p: 0, listStyle: 'none', textAlign: 'center' }}>
          {codes.map((code) => (
            <li key={code}>
              <Code>{code}</Code>
            </li>
          ))}
        </Box>
        <Typography variant="body2">{t(messages.backup.use)}</Typography>
      </PrintableSheet>
      <PrintButton />
    </>
  );
}
