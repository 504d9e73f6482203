import CallSplit from '@mui/icons-material/CallSplitOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { ConflictList, ExceptionList } from './DutyLists.tsx';
import { messages } from './messages.ts';
import { DutyConflictsDocument, DutyExceptionsDocument } from './separation-of-duties.generated.ts';

const permission = 'duties:read';

export default {
  resources: [
    {
      name: 'conflitos',
      permission,
      List: ConflictList,
      fetch: async (variables) => (await request(DutyConflictsDocument, variables)).dutyConflicts,
    },
    {
      name: 'excecoes',
      permission,
      List: ExceptionList,
      fetch: async (variables) => (await request(DutyExceptionsDocument, variables)).dutyExceptions,
    },
  ],
  menu: [{ to: '/conflitos', permission, label: messages.conflicts, Icon: CallSplit }],
} satisfies ConsoleFeature;
