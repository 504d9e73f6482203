import type { ReactNode } from 'react';
import { accountPath } from '../../identity/accounts/naming.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { Line } from '../../platform/ui/Lines.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { messages } from './messages.ts';
import { IsAgeEnforcedDocument, PeopleToTellDocument } from './password-age.generated.ts';
import { deadlineInWords, expiryInWords, SOON_DAYS } from './term.tsx';

/** The people with no mailbox, who hear of their password's term through their registrar. */
export function ToTellCard(): ReactNode {
  const enabled = !!useApiQuery(IsAgeEnforcedDocument, {}).data?.passwordEnforcement.enabled;
  const query = useApiQuery(PeopleToTellDocument, { withinDays: SOON_DAYS }, { enabled });
  if (!enabled) return null;
  return (
    <WaitingCard
      title={t(messages.toTell.title)}
      query={query}
      empty={t(messages.toTell.empty)}
      to={listPath('senhas', { days: String(SOON_DAYS), withoutMailbox: 'on' })}
    >
      {({ id, name, password }) => (
        <Line key={id} detail={password && (deadlineInWords(password) ?? expiryInWords(password))}>
          <TextLink to={accountPath({ id })}>{name}</TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}
