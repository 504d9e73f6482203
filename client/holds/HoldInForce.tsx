import type { ReactNode } from 'react';
import type { AccountDetailsFragment } from '../accounts/accounts.generated.ts';
import { formatInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { useCan } from '../sign-in/viewer.ts';
import { messages as technical } from '../technical/messages.ts';
import { isTechnical } from '../technical/technical.tsx';
import { Row } from '../ui/Page.tsx';
import { TextLink } from '../ui/text.tsx';
import { causeOf, receiptPath } from './hold.ts';
import { HoldStateChip } from './HoldStateChip.tsx';
import { messages } from './messages.ts';

interface Props {
  hold: AccountDetailsFragment['holds'][number];
  account: Pick<AccountDetailsFragment, 'privileged' | 'kind'>;
}

/** One hold on an account's page: why, since when, and who must act. */
export function HoldInForce({ hold, account }: Props): ReactNode {
  const can = useCan();
  let whoActs = t(messages.whoActs[hold.kind]);
  if (hold.kind === 'COMPROMISE' && account.privileged) whoActs = t(messages.securityActs);
  if (hold.kind === 'COMPROMISE' && isTechnical(account)) whoActs = t(technical.toRelease);
  return (
    <div>
      <Row>
        <span>
          <b>{causeOf(hold)}</b>, {t(messages.since, { at: formatInstant(hold.recordedAt) })}
          {hold.placedBy && `, ${t(messages.by, hold.placedBy)}`}
          {hold.note && ` (${hold.note})`}
        </span>
        <HoldStateChip hold={hold} />
        {can('hold:read') && <TextLink to={receiptPath(hold)}>{t(messages.seeReceipt)}</TextLink>}
      </Row>
      {whoActs}
    </div>
  );
}
