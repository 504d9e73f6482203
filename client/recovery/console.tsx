import Key from '@mui/icons-material/KeyOutlined';
import type { ReactNode } from 'react';
import type { AccountDialogProps, ConsoleFeature } from '../console/feature.ts';
import { t } from '../i18n/translate.ts';
import { IssueCodeDialog } from './IssueCodeDialog.tsx';
import { messages } from './messages.ts';
import { IssueRecoveryCodeDocument } from './recovery.generated.ts';

function IssueRecoveryCodeDialog(props: AccountDialogProps): ReactNode {
  return (
    <IssueCodeDialog
      {...props}
      title={t(messages.issue)}
      mutation={IssueRecoveryCodeDocument}
      consequences={[t(messages.choosesPassword), t(messages.endsBlock)]}
      codeName={t(messages.code)}
      instructions={t(messages.instructions, { address: `${location.origin}/recuperar` })}
    />
  );
}

export const recovery: ConsoleFeature = {
  accountActions: [
    {
      action: 'ISSUE_RECOVERY_CODE',
      label: messages.issue,
      Icon: Key,
      Dialog: IssueRecoveryCodeDialog,
    },
  ],
};
