import People from '@mui/icons-material/PeopleOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { AccountList } from './AccountList.tsx';
import { AccountPage } from './AccountPage.tsx';
import { AccountsCsvDocument, AccountsDocument } from './accounts.generated.ts';
import { DetailsSection } from './AccountSections.tsx';
import { messages } from './messages.ts';

const permission = 'account:read';

export default {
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
  accountSections: [{ column: 'narrow', Section: DetailsSection }],
} satisfies ConsoleFeature;
