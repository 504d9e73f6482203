import type { ReactNode } from 'react';
import { accountPath } from '../accounts/naming.ts';
import { useApiQuery } from '../api/hooks.ts';
import { listPath } from '../console/list-path.ts';
import { WaitingCard } from '../home/WaitingCard.tsx';
import { t } from '../i18n/translate.ts';
import { Line } from '../ui/Lines.tsx';
import { TextLink } from '../ui/text.tsx';
import { IsAgeEnforcedDocument, PeopleToTellDocument } from './ageing.generated.ts';
import { messages } from './messages.ts';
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
