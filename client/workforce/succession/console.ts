import PersonSearch from '@mui/icons-material/PersonSearchOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { messages } from './messages.ts';
import { SuccessionsDocument } from './succession.generated.ts';
import { SuccessionCard, SuccessionList } from './SuccessionList.tsx';

const permission = 'succession:read';

export default {
  resources: [
    {
      name: 'contas-recriadas',
      permission,
      List: SuccessionList,
      fetch: async ({ filter, page, perPage }) =>
        (await request(SuccessionsDocument, { filter, page, perPage })).successions,
    },
  ],
  menu: [{ to: '/contas-recriadas', permission, label: messages.title, Icon: PersonSearch }],
  homeCards: [{ permission: 'succession:decide', Card: SuccessionCard }],
} satisfies ConsoleFeature;
