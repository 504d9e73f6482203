import type { ReactNode } from 'react';
import { AccountStatusChip } from '../accounts/AccountStatusChip.tsx';
import { departurePath } from '../departures/departure.ts';
import { formatDay } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { Row } from '../ui/Page.tsx';
import { TextLink } from '../ui/text.tsx';
import type { EngagementSummaryFragment } from './contracts.generated.ts';
import { messages } from './messages.ts';

export function EngagementState({
  engagement,
}: {
  engagement: EngagementSummaryFragment;
}): ReactNode {
  const { account } = engagement;
  if (!account) return null;
  const { departure } = account;
  return (
    <Row>
      {departure?.state === 'SCHEDULED' && (
        <TextLink to={departurePath(departure)}>
          {t(messages.leavesOn, { day: formatDay(departure.lastDay) })}
        </TextLink>
      )}
      <AccountStatusChip account={account} />
    </Row>
  );
}
