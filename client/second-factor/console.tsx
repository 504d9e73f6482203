import PhonelinkLock from '@mui/icons-material/PhonelinkLockOutlined';
import type { ReactNode } from 'react';
import type { AccountDialogProps, ConsoleFeature } from '../console/feature.ts';
import { t } from '../i18n/translate.ts';
import { IssueCodeDialog } from '../recovery/IssueCodeDialog.tsx';
import { messages } from './messages.ts';
import { IssueEnrolmentCodeDocument } from './second-factor.generated.ts';

function IssueEnrolmentCodeDialog(props: AccountDialogProps): ReactNode {
  return (
    <IssueCodeDialog
      {...props}
      title={t(messages.issue)}
      mutation={IssueEnrolmentCodeDocument}
      consequences={[t(messages.letsEnrol), t(messages.voidsPresent)]}
      codeName={t(messages.enrolmentCode)}
      instructions={t(messages.instructions, { address: `${location.origin}/entrar` })}
    />
  );
}

export const secondFactor: ConsoleFeature = {
  accountActions: [
    {
      action: 'ISSUE_ENROLMENT_CODE',
      label: messages.issue,
      Icon: PhonelinkLock,
      Dialog: IssueEnrolmentCodeDialog,
    },
  ],
};
