import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { t } from '../../platform/i18n/translate.ts';
import { messages, whoActsNames } from './messages.ts';
import type { VerdictFragment } from './standing.generated.ts';

/** What remains, with who must act, and what could not be checked. Nothing if there is neither. */
export function VerdictDetails({ verdict }: { verdict: VerdictFragment }): ReactNode {
  return (
    <>
      {verdict.remains.map(({ kind, name, why, whoActs }, index) => (
        <Box key={index} sx={{ overflowWrap: 'anywhere' }}>
          <b>{name}</b>: {kind === 'NESTED_GROUP' ? `${why}.` : why} {t(whoActsNames[whoActs])}
        </Box>
      ))}
      {verdict.unchecked && <div>{t(messages.unchecked, { why: verdict.unchecked })}</div>}
    </>
  );
}
