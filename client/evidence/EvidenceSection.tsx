import { Button } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { nameAndLogin } from '../accounts/naming.ts';
import type { AccountDialogProps, AccountSectionProps } from '../console/feature.ts';
import { ActionDialog, DialogButton } from '../forms/ActionDialog.tsx';
import { TextInput } from '../forms/fields.tsx';
import { formatInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { useCan } from '../sign-in/viewer.ts';
import { Row, Section } from '../ui/Page.tsx';
import { Hint } from '../ui/text.tsx';
import { EraseAccountDocument } from './evidence.generated.ts';
import { messages } from './messages.ts';
import { dossierPath } from './paths.ts';

const { erasure } = messages;

function EraseDialog({ account, onClose }: AccountDialogProps): ReactNode {
  return (
    <ActionDialog
      danger
      title={t(erasure.action)}
      subject={nameAndLogin(account)}
      mutation={EraseAccountDocument}
      defaults={{ basis: '' }}
      variables={({ basis }) => ({ accountId: account.id, basis })}
      consequences={[t(erasure.what), t(erasure.stays), t(erasure.final)]}
      submitLabel={t(erasure.action)}
      onClose={onClose}
    >
      <TextInput name="basis" label={t(erasure.basis)} help={t(erasure.basisHelp)} required />
    </ActionDialog>
  );
}

export function EvidenceSection({ account }: AccountSectionProps): ReactNode {
  const can = useCan();
  const [now] = useState(() => new Date());
  const { retainedUntil, erasedAt } = account;
  if (!can('audit:read')) return null;
  return (
    <Section title={t(messages.evidence)}>
      {retainedUntil && <Hint>{t(erasure.retained, { at: formatInstant(retainedUntil) })}</Hint>}
      {erasedAt && <Hint>{t(erasure.erased, { at: formatInstant(erasedAt) })}</Hint>}
      <Row>
        <Button variant="outlined" component={Link} to={dossierPath(account)}>
          {t(messages.dossier.open)}
        </Button>
        {can('account:erase') && retainedUntil && new Date(retainedUntil) <= now && (
          <DialogButton
            color="error"
            dialog={(close) => <EraseDialog account={account} onClose={close} />}
          >
            {t(erasure.action)}
          </DialogButton>
        )}
      </Row>
    </Section>
  );
}
