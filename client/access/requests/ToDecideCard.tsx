import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Line } from '../../platform/ui/Lines.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { messages } from './messages.ts';
import { RequestsAwaitingMeDocument } from './requests.generated.ts';
import { requestPath } from './states.tsx';
import { termAsked } from './terms.ts';

export function ToDecideCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.requests.card)}
      query={useApiQuery(RequestsAwaitingMeDocument, {})}
      empty={t(messages.requests.noneWaiting)}
      to="/pedidos"
    >
      {(request) => (
        <Line key={request.id} detail={`${request.entitlement.name} · ${termAsked(request)}`}>
          <TextLink to={requestPath(request.id)}>{request.person.name}</TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}
