import type { ReactNode } from 'react';
import type { AccountDetailsFragment } from '../../identity/accounts/accounts.generated.ts';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import { isTechnical } from '../../identity/accounts/status.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Row } from '../../platform/ui/Page.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { causeOf, receiptPath } from './hold.ts';
import { HoldStateChip } from './HoldStateChip.tsx';
import { HoldVerdict } from './HoldVerdict.tsx';
import { messages } from './messages.ts';

interface Props {
  hold: AccountDetailsFragment['holds'][number];
  account: Pick<AccountDetailsFragment, 'privileged' | 'kind'>;
}

/** One hold on an account's page: why, since when, and who must act. */
function HoldInForce({ hold, account }: Props): ReactNode {
  const can = useCan();
  let whoActs = t(messages.whoActs[hold.kind]);
  if (hold.kind === 'COMPROMISE' && account.privileged) whoActs = t(messages.securityActs);
  if (hold.kind === 'COMPROMISE' && isTechnical(account)) whoActs = t(messages.releasedByNewSecret);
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
      <HoldVerdict hold={hold} />
      {whoActs}
    </div>
  );
}

/** When the departure itself is shown, its hold adds only what remains. */
export function HoldsInForce({ account }: AccountSectionProps): ReactNode {
  return account.holds.map((hold) =>
    hold.kind === 'DEPARTURE' && account.departure ? (
      <HoldVerdict key={hold.id} hold={hold} />
    ) : (
      <HoldInForce key={hold.id} hold={hold} account={account} />
    ),
  );
}
