import Password from '@mui/icons-material/PasswordOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { CountsPage } from './CountsPage.tsx';
import { DueList } from './DueList.tsx';
import { messages } from './messages.ts';
import { PasswordsDueDocument } from './password-age.generated.ts';
import { TermSection } from './TermSection.tsx';
import { ToTellCard } from './ToTellCard.tsx';

const permission = 'password:read-due';

/** Longer than any term, so it lists everyone. */
const A_YEAR = 365;

export default {
  resources: [
    {
      name: 'senhas',
      permission,
      List: DueList,
      fetch: async ({ filter: { days, withoutMailbox, ...filter }, page, perPage }) =>
        (
          await request(PasswordsDueDocument, {
            page,
            perPage,
            filter: {
              ...filter,
              withinDays: Number(days ?? A_YEAR),
              withoutMailbox: Boolean(withoutMailbox),
            },
          })
        ).passwordsDue,
    },
  ],
  routes: [{ path: '/senhas/qualidade', permission: 'password:read', Component: CountsPage }],
  menu: [{ to: '/senhas', permission, label: messages.passwords, Icon: Password }],
  homeCards: [{ permission: 'contract:manage', Card: ToTellCard }],
  accountSections: [{ column: 'narrow', Section: TermSection }],
} satisfies ConsoleFeature;
