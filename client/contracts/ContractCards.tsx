import type { ReactNode } from 'react';
import { accountPath } from '../accounts/naming.ts';
import { AT_A_GLANCE } from '../api/count.ts';
import { useApiQuery } from '../api/hooks.ts';
import { listPath } from '../console/list-path.ts';
import { WaitingCard } from '../home/WaitingCard.tsx';
import { formatDay } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { Line } from '../ui/Lines.tsx';
import { TextLink } from '../ui/text.tsx';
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
      {({ id, person, lastDay, contract }) => (
        <Line key={id} detail={`${formatDay(lastDay)} · ${contract.supplier}`}>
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
      query={useApiQuery(AccountsWithoutContractDocument, AT_A_GLANCE)}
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
