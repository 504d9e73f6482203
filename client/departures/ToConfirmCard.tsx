import type { ReactNode } from 'react';
import { useApiQuery } from '../api/hooks.ts';
import { listPath } from '../console/list-path.ts';
import { WaitingCard } from '../home/WaitingCard.tsx';
import { formatDay } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { Line } from '../ui/Lines.tsx';
import { TextLink } from '../ui/text.tsx';
import { departurePath } from './departure.ts';
import { DeparturesToConfirmDocument } from './departures.generated.ts';
import { messages } from './messages.ts';

export function ToConfirmCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.toConfirm)}
      query={useApiQuery(DeparturesToConfirmDocument, {})}
      empty={t(messages.noneToConfirm)}
      to={listPath('desligamentos', { state: 'IN_EFFECT' })}
    >
      {({ id, person, unitCode, lastDay }) => (
        <Line key={id} detail={[unitCode, formatDay(lastDay)].filter(Boolean).join(' · ')}>
          <TextLink to={departurePath({ id })}>{person.name}</TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}
