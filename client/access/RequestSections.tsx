import type { ReactNode } from 'react';
import { AccountLink } from '../accounts/AccountLink.tsx';
import { messages as accounts, kindNames } from '../accounts/messages.ts';
import { common } from '../i18n/common.ts';
import { formatInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { roleNames } from '../roles/messages.ts';
import { Line, Lines } from '../ui/Lines.tsx';
import { Section } from '../ui/Page.tsx';
import { StatusChip } from '../ui/Status.tsx';
import { Facts, Hint } from '../ui/text.tsx';
import type { RequestDetailsFragment } from './access.generated.ts';
import { messages } from './messages.ts';
import { termAsked } from './terms.ts';

const words = messages.requests;

interface Props {
  request: RequestDetailsFragment;
}

export function AskedSection({ request }: Props): ReactNode {
  const { entitlement, requestedEntitlement: asked } = request;
  return (
    <Section title={t(words.one)}>
      <Facts
        facts={[
          [t(messages.justification), request.justification],
          [t(words.allows), entitlement.description],
          [t(words.asked), asked.id !== entitlement.id && asked.name],
          [t(messages.term.label), termAsked(request)],
          [t(messages.person), <AccountLink account={request.person} />],
          [t(accounts.kind), t(kindNames[request.personKind])],
          [t(common.unit), request.unitCode],
          [t(words.requestedBy), request.requestedBy?.name],
          [t(words.requestedAt), formatInstant(request.requestedAt)],
        ]}
      />
    </Section>
  );
}

export function AlreadyHasSection({ request }: Props): ReactNode {
  const renewal = <StatusChip tone="neutral" label={t(words.renewal)} />;
  return (
    <Section title={t(words.alreadyHas)}>
      <Lines empty={t(messages.grants.none)}>
        {request.alreadyHas.map(({ id, name, description }) => (
          <Line key={id} detail={description} end={id === request.entitlement.id && renewal}>
            {name}
          </Line>
        ))}
      </Lines>
    </Section>
  );
}

export function PrevalenceSection({ request: { prevalence, unitCode: unit } }: Props): ReactNode {
  if (!unit) return null;
  const { holders: count, people } = prevalence;
  return (
    <Section title={t(words.prevalence)}>
      <div>
        {count === 0 ? t(words.noHolders, { unit }) : t(words.holders, { count, people, unit })}
      </div>
    </Section>
  );
}

export function DecisionsSection({ request }: Props): ReactNode {
  return (
    <Section title={t(words.decisions)}>
      <Lines>
        {request.decisions.map(({ approver, approved, by, onBehalfOf, at, note }) => (
          <Line key={approver} detail={note}>
            {t(approved ? words.approvedBy : words.refusedBy, { name: by?.name ?? 'Guarita' })}
            <Hint>
              {[
                t(roleNames[approver]),
                onBehalfOf && t(words.standingIn, onBehalfOf),
                formatInstant(at),
              ]
                .filter(Boolean)
                .join(' · ')}
            </Hint>
          </Line>
        ))}
      </Lines>
    </Section>
  );
}
