import Assignment from '@mui/icons-material/AssignmentOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { DeclarationCard, DeclarationList } from './DeclarationList.tsx';
import { DeclaredSystemsDocument } from './declarations.generated.ts';
import { messages } from './messages.ts';

const permission = 'declaration:read';

export default {
  resources: [
    {
      name: 'declaracoes',
      permission,
      List: DeclarationList,
      toFilter: (filter) => ({ ...filter, needsAttention: Boolean(filter.needsAttention) }),
      fetch: async (list) => (await request(DeclaredSystemsDocument, list)).waiting,
    },
  ],
  menu: [{ to: '/declaracoes', permission, label: messages.title, Icon: Assignment }],
  homeCards: [{ permission: ['declaration:write', 'risk:decide'], Card: DeclarationCard }],
} satisfies ConsoleFeature;
