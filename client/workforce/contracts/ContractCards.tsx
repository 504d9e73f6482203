import type { ReactNode } from 'react';
import { accountPath } from '../../identity/accounts/naming.ts';
import { LIMITED_COUNT } from '../../platform/api/count.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { Line } from '../../platform/ui/Lines.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { SOON_DAYS } from './contract.ts';
import { AccountsWithoutContractDocument, ComingLastDaysDocument } from './contracts.generated.ts';
import { messages } from './messages.ts';

export function LastDaysCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.endingSoon, { count: SOON_DAYS })}
      query={useApiQuery(ComingLastDaysDocument, { days: SOON_DAYS })}
      empty={t(messages.noneEndingSoon)}
      to={listPath('ultimos-dias', { days: String(SOON_DAYS) })}
    >
      {({ id, person, lastDay, end, contract }) => (
        <Line key={id} detail={`${formatDay(end?.lastDay ?? lastDay)} · ${contract.supplier}`}>
          <TextLink to={accountPath(person)}>{person.name}</TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}

export function WithoutContractCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.withoutContract)}
      query={useApiQuery(AccountsWithoutContractDocument, LIMITED_COUNT)}
      empty={t(messages.allOnContracts)}
      to={listPath('contas', { withoutContract: 'true' })}
    >
      {({ id, name, login, unitCode }) => (
        <Line key={id} detail={[login, unitCode].filter(Boolean).join(' · ')}>
          <TextLink to={accountPath({ id })}>{name}</TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}
