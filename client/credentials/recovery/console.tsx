import Key from '@mui/icons-material/KeyOutlined';
import type { ReactNode } from 'react';
import type { AccountDialogProps } from '../../identity/accounts/slots.ts';
import { IssueCodeDialog } from '../../identity/one-time-codes/IssueCodeDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { messages } from './messages.ts';

function IssueRecoveryCodeDialog(props: AccountDialogProps): ReactNode {
  return (
    <IssueCodeDialog
      {...props}
      title={t(messages.issue)}
      action="issueRecoveryCode"
      consequences={[t(messages.choosesPassword), t(messages.endsBlock)]}
      codeName={t(messages.code)}
      instructions={t(messages.instructions, { address: `${location.origin}/recuperar` })}
    />
  );
}

export default {
  accountActions: [
    {
      action: 'ISSUE_RECOVERY_CODE',
      label: messages.issue,
      Icon: Key,
      Dialog: IssueRecoveryCodeDialog,
    },
  ],
} satisfies ConsoleFeature;
