import PhonelinkLock from '@mui/icons-material/PhonelinkLockOutlined';
import type { ReactNode } from 'react';
import type { AccountDialogProps } from '../../identity/accounts/slots.ts';
import { IssueCodeDialog } from '../../identity/one-time-codes/IssueCodeDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { LostFactorSection } from './LostFactorSection.tsx';
import { messages } from './messages.ts';

function IssueEnrolmentCodeDialog(props: AccountDialogProps): ReactNode {
  return (
    <IssueCodeDialog
      {...props}
      title={t(messages.issue)}
      action="issueEnrolmentCode"
      consequences={[t(messages.letsEnrol), t(messages.voidsPresent)]}
      codeName={t(messages.enrolmentCode)}
      instructions={t(messages.instructions, { address: `${location.origin}/entrar` })}
    />
  );
}

export default {
  accountSections: [{ column: 'narrow', Section: LostFactorSection }],
  accountActions: [
    {
      action: 'ISSUE_ENROLMENT_CODE',
      label: messages.issue,
      Icon: PhonelinkLock,
      Dialog: IssueEnrolmentCodeDialog,
    },
  ],
} satisfies ConsoleFeature;
