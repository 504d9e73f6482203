import LockOpen from '@mui/icons-material/LockOpenOutlined';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { LockedOutCard } from './LockedOutCard.tsx';
import { messages } from './messages.ts';
import { UnlockDialog } from './UnlockDialog.tsx';

export default {
  homeCards: [{ permission: 'account:unlock', Card: LockedOutCard }],
  accountActions: [
    {
      action: 'UNLOCK',
      label: messages.unlock,
      Icon: LockOpen,
      Dialog: UnlockDialog,
      urgent: true,
    },
  ],
} satisfies ConsoleFeature;
