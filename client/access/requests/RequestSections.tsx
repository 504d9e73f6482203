import type { ReactNode } from 'react';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { kindNames, messages as accounts } from '../../identity/accounts/messages.ts';
import { roleNames } from '../../identity/roles/messages.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { Facts, Hint } from '../../platform/ui/text.tsx';
import { messages as grantMessages } from '../grants/messages.ts';
import { messages } from './messages.ts';
import type { RequestDetailsFragment } from './requests.generated.ts';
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
          [t(grantMessages.term.label), termAsked(request)],
          [t(grantMessages.person), <AccountLink account={request.person} />],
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
      <Lines empty={t(grantMessages.grants.none)}>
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
        {request.decisions.map(
          ({ approver, approved, inOwnersAbsence, by, onBehalfOf, at, note }) => (
            <Line key={approver} detail={note}>
              {t(approved ? words.approvedBy : words.refusedBy, { name: by?.name ?? 'Guarita' })}
              <Hint>
                {[
                  t(inOwnersAbsence ? words.inOwnersAbsence : roleNames[approver]),
                  onBehalfOf && t(words.standingIn, onBehalfOf),
                  formatInstant(at),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </Hint>
            </Line>
          ),
        )}
      </Lines>
    </Section>
  );
}
