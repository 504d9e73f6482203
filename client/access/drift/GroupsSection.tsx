import type { ReactNode } from 'react';
import type { ExplanationFragment as Explanation } from '../../identity/accounts/accounts.generated.ts';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { messages, originNames } from './messages.ts';

const { why } = messages;

function grantInWords(grant: Explanation['grants'][number]): string {
  const { entitlement, origin, approvedBy, endsAt, justification } = grant;
  const how = [t(originNames[origin]), approvedBy && t(why.by, approvedBy)].filter(Boolean);
  const end = endsAt ? t(why.until, { at: formatInstant(endsAt) }) : t(why.awaitsReview);
  return `${entitlement.name}: ${how.join(' ')}, ${end}.${justification ? ` “${justification}”` : ''}`;
}

function reasonsFor({ reason, managed, through, grants }: Explanation): string[] {
  return [
    reason === 'UNEXPLAINED' && t(managed ? why.noGrant : why.unmanaged),
    reason === 'GRANT' && grants.length === 0 && t(why.granted),
    through.length > 0 && t(why.through, { groups: through.map(({ name }) => name).join(', ') }),
    ...grants.map(grantInWords),
  ].filter((line) => line !== false);
}

function chipFor({ reason, managed }: Explanation): ReactNode {
  if (reason === 'LEAVING') return <StatusChip tone="waiting" label={t(why.leaving)} />;
  return (
    reason === 'UNEXPLAINED' && managed && <StatusChip tone="caution" label={t(why.unexplained)} />
  );
}

/** Answers "why does this person have this?" for every group. */
export function GroupsSection({ account }: AccountSectionProps): ReactNode {
  return (
    <Section title={t(why.groups)}>
      <Lines empty={t(why.none)}>
        {account.memberships.map((each) => (
          <Line
            key={each.group.id}
            end={chipFor(each)}
            detail={[each.group.description, ...reasonsFor(each)].map((line, index) => (
              <div key={index}>{line}</div>
            ))}
          >
            {each.group.name}
          </Line>
        ))}
      </Lines>
    </Section>
  );
}
