import People from '@mui/icons-material/PeopleOutlined';
import { request } from '../../platform/api/request.ts';
import { showPage } from '../../platform/resources/show-page.tsx';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { AccountList } from './AccountList.tsx';
import { AccountPage } from './AccountPage.tsx';
import { AccountDocument, AccountsCsvDocument, AccountsDocument } from './accounts.generated.ts';
import { DetailsSection } from './AccountSections.tsx';
import { messages } from './messages.ts';

const permission = 'account:read';

export default {
  resources: [
    {
      name: 'contas',
      permission,
      List: AccountList,
      show: showPage({
        fetch: async (id) => (await request(AccountDocument, { id })).account,
        Page: AccountPage,
        pollWhile: (account) => Boolean(account.pendingChange),
      }),
      toFilter: (filter) => ({
        ...filter,
        withoutContract: filter.withoutContract ? true : undefined,
      }),
      csv: AccountsCsvDocument,
      fetch: async (list) => (await request(AccountsDocument, list)).accounts,
    },
  ],
  menu: [{ to: '/contas', permission, label: messages.accounts, Icon: People }],
  accountSections: [{ column: 'narrow', Section: DetailsSection }],
} satisfies ConsoleFeature;
