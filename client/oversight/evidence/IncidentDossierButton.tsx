import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { ReceiptActionProps } from '../../enforcement/holds/slots.ts';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';
import { dossierPath } from './paths.ts';

export function IncidentDossierButton({ hold }: ReceiptActionProps): ReactNode {
  return (
    <Button variant="outlined" component={Link} to={dossierPath(hold.account, hold)}>
      {t(messages.dossier.ofIncident)}
    </Button>
  );
}
