import { Alert, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { ActionName, ResultOf } from '../../platform/api/actions.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { PrintableSheet, PrintButton } from '../../platform/ui/PrintableSheet.tsx';
import { Code, Facts } from '../../platform/ui/text.tsx';
import { nameAndLogin } from '../accounts/naming.ts';
import type { AccountDialogProps } from '../accounts/slots.ts';
import { IdentityCheckInput } from './IdentityCheckInput.tsx';
import { messages } from './messages.ts';

/** The actions that answer with a code, aliased as `issued`. */
type CodeAction = {
  [Name in ActionName]: ResultOf<Name> extends { issued: { code: string } } ? Name : never;
}[ActionName];

interface Props extends AccountDialogProps {
  title: string;
  action: CodeAction;
  consequences: string[];
  codeName: string;
  /** What the person does with the code. It is printed with it. */
  instructions: string;
}

/** Records an identity check, then shows a one-time code on a sheet that can be handed over. */
export function IssueCodeDialog(props: Props): ReactNode {
  const { account, consequences, codeName, instructions, ...dialog } = props;
  return (
    <ActionDialog
      {...dialog}
      subject={nameAndLogin(account)}
      defaults={{ identityCheck: '' }}
      variables={({ identityCheck }) => ({ accountId: account.id, identityCheck })}
      consequences={[...consequences, t(messages.replacesEarlier)]}
      submitLabel={t(messages.issueSubmit)}
      outcome={({ issued }) => (
        <>
          <Alert severity="info">{t(messages.shownOnce)}</Alert>
          <PrintableSheet title={codeName}>
            <Typography sx={{ fontSize: { xs: '1.5rem', sm: '2rem' }, textAlign: 'center' }}>
              <Code>{issued.code}</Code>
            </Typography>
            <Facts
              facts={[
                [t(common.name), account.name],
                [t(common.login), account.login],
                [t(messages.validUntil), formatInstant(issued.expiresAt)],
              ]}
            />
            <Typography variant="body2">{instructions}</Typography>
          </PrintableSheet>
          <PrintButton />
        </>
      )}
    >
      <IdentityCheckInput />
    </ActionDialog>
  );
}
