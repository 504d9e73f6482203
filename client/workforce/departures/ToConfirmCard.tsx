import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { Line } from '../../platform/ui/Lines.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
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
