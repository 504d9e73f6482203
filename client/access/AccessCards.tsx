import type { ReactNode } from 'react';
import { useApiQuery } from '../api/hooks.ts';
import { useOffers } from '../catalogue/offers.ts';
import { listPath } from '../console/list-path.ts';
import { WaitingCard } from '../home/WaitingCard.tsx';
import { t } from '../i18n/translate.ts';
import { Line, Lines } from '../ui/Lines.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { Section } from '../ui/Page.tsx';
import { TextLink } from '../ui/text.tsx';
import { RequestsAwaitingMeDocument } from './access.generated.ts';
import { messages } from './messages.ts';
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

/** An owner cannot search accounts, and starts from who holds each system. */
export function MySystemsCard(): ReactNode {
  return (
    <Section title={t(messages.mine.systems)}>
      <Loaded query={useOffers(true)}>
        {(systems) => (
          <Lines empty={t(messages.mine.noSystems)}>
            {systems.map(({ id, name }) => (
              <Line key={id}>
                <TextLink to={listPath('acessos', { view: 'OPEN', systemId: id })}>{name}</TextLink>
              </Line>
            ))}
          </Lines>
        )}
      </Loaded>
    </Section>
  );
}
