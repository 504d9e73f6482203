import type { ReactNode } from 'react';
import { AccountStatusChip } from '../../identity/accounts/AccountStatusChip.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Row } from '../../platform/ui/Page.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { departurePath } from '../departures/departure.ts';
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
        <TextLink to={departurePath(departure)}>{t(messages.seeNotice)}</TextLink>
      )}
      <AccountStatusChip account={account} />
    </Row>
  );
}
