import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { EraseButton, Retention } from '../erasure/Retention.tsx';
import { messages } from './messages.ts';
import { dossierPath } from './paths.ts';

export function EvidenceSection({ account }: AccountSectionProps): ReactNode {
  if (!useCan()('audit:read')) return null;
  return (
    <Section title={t(messages.evidence)}>
      <Retention account={account} />
      <Row>
        <Button variant="outlined" component={Link} to={dossierPath(account)}>
          {t(messages.dossier.open)}
        </Button>
        <EraseButton account={account} />
      </Row>
    </Section>
  );
}
