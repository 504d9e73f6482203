import NoAccounts from '@mui/icons-material/NoAccountsOutlined';
import { request } from '../../platform/api/request.ts';
import { withPeriod } from '../../platform/resources/period.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { AttemptList } from './AttemptList.tsx';
import { FailedAttemptsCsvDocument, FailedAttemptsDocument } from './failed-attempts.generated.ts';
import { messages } from './messages.ts';

const permission = 'attempt:read';

export default {
  resources: [
    {
      name: 'tentativas',
      permission,
      List: AttemptList,
      toFilter: withPeriod,
      csv: FailedAttemptsCsvDocument,
      fetch: async (list) => (await request(FailedAttemptsDocument, list)).failedAttempts,
    },
  ],
  menu: [{ to: '/tentativas', permission, label: messages.title, Icon: NoAccounts }],
} satisfies ConsoleFeature;
