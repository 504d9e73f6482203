import LockOpen from '@mui/icons-material/LockOpenOutlined';
import People from '@mui/icons-material/PeopleOutlined';
import { request } from '../api/request.ts';
import type { ConsoleFeature } from '../console/feature.ts';
import { AccountsCsvDocument } from '../evidence/evidence.generated.ts';
import { AccountList } from './AccountList.tsx';
import { AccountPage } from './AccountPage.tsx';
import { AccountsDocument } from './accounts.generated.ts';
import { DetailsSection } from './AccountSections.tsx';
import { LockedOutCard } from './LockedOutCard.tsx';
import { messages } from './messages.ts';
import { UnlockDialog } from './UnlockDialog.tsx';

const permission = 'account:read';

export const accounts: ConsoleFeature = {
  resources: [
    {
      name: 'contas',
      permission,
      List: AccountList,
      toFilter: (filter) => ({
        ...filter,
        withoutContract: filter.withoutContract ? true : undefined,
      }),
      csv: AccountsCsvDocument,
      fetch: async (list) => (await request(AccountsDocument, list)).accounts,
    },
  ],
  routes: [{ path: '/contas/:id', permission, Component: AccountPage }],
  menu: [{ to: '/contas', permission, label: messages.accounts, Icon: People }],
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
  accountSections: [{ column: 'narrow', Section: DetailsSection }],
};
