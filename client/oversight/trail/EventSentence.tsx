import type { ReactNode } from 'react';
import { HoldStateChip } from '../../enforcement/holds/HoldStateChip.tsx';
import type { EventFragment } from '../../identity/accounts/accounts.generated.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { messages } from './messages.ts';

export function actorOf({ actor, actorKind, tokenName, onBehalfOf }: EventFragment): string {
  const name = actor?.name ?? [t(messages.actors[actorKind]), tokenName ?? []].flat().join(': ');
  return onBehalfOf ? t(messages.onBehalfOf, { actor: name, name: onBehalfOf.name }) : name;
}

/** What happened, and how it stands in the directory. */
export function EventSentence({ event }: { event: EventFragment }): ReactNode {
  const { sentence, outcome, hold } = event;
  return (
    <Row>
      <span>{sentence}</span>
      {outcome !== 'DONE' && <StatusChip tone="barred" label={t(messages.outcomes[outcome])} />}
      {hold && <HoldStateChip hold={hold} />}
    </Row>
  );
}
