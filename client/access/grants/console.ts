import VpnKey from '@mui/icons-material/VpnKeyOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { AccessSection } from './AccessSection.tsx';
import { grantFilterOf, GrantList } from './GrantList.tsx';
import { GrantsDocument } from './grants.generated.ts';
import { messages } from './messages.ts';
import { MySystemsCard } from './MySystemsCard.tsx';

export default {
  resources: [
    {
      name: 'acessos',
      permission: 'access:read',
      List: GrantList,
      toFilter: grantFilterOf,
      fetch: async (list) => (await request(GrantsDocument, list)).grants,
    },
  ],
  menu: [
    {
      to: '/acessos',
      permission: ['access:revoke', 'audit:read'],
      label: messages.grants.title,
      Icon: VpnKey,
    },
  ],
  homeCards: [{ permission: 'access:decide', Card: MySystemsCard }],
  accountSections: [{ column: 'wide', Section: AccessSection }],
} satisfies ConsoleFeature;
