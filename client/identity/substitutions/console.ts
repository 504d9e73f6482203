import SupervisorAccount from '@mui/icons-material/SupervisorAccountOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { messages } from './messages.ts';
import { SubstitutionList } from './SubstitutionList.tsx';
import { SubstitutionsDocument } from './substitutions.generated.ts';

const permission = 'substitution:read';

export default {
  resources: [
    {
      name: 'substituicoes',
      permission,
      List: SubstitutionList,
      fetch: async ({ filter, page, perPage }) =>
        (await request(SubstitutionsDocument, { filter, page, perPage })).substitutions,
    },
  ],
  menu: [{ to: '/substituicoes', permission, label: messages.title, Icon: SupervisorAccount }],
} satisfies ConsoleFeature;
