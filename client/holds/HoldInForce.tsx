import type { ReactNode } from 'react';
import type { AccountDetailsFragment } from '../accounts/accounts.generated.ts';
import { formatInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { useCan } from '../sign-in/viewer.ts';
import { Row } from '../ui/Page.tsx';
import { TextLink } from '../ui/text.tsx';
import { causeOf, receiptPath } from './hold.ts';
import { HoldStateChip } from './HoldStateChip.tsx';
import { messages } from './messages.ts';

interface Props {
  hold: AccountDetailsFragment['holds'][number];
  privileged: boolean;
}

/** One hold on an account's page: why, since when, and who must act. */
export function HoldInForce({ hold, privileged }: Props): ReactNode {
  const can = useCan();
  const forSecurity = privileged && hold.kind === 'COMPROMISE';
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
      {t(forSecurity ? messages.securityActs : messages.whoActs[hold.kind])}
    </div>
  );
}
