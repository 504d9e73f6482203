import type { ReactNode } from 'react';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import type { AccountKind } from '../../platform/api/schema.generated.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { Facts, Hint, TextLink } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { departurePath } from '../departures/departure.ts';
import { endText } from '../ends/end.ts';
import { PendingTransfer } from '../transfers/PendingTransfer.tsx';
import { contractPath, titleOf } from './contract.ts';
import { messages } from './messages.ts';

const OUTSIDERS: AccountKind[] = ['CONTRACTOR', 'SUPPLIER', 'NO_DIRECT_TIE'];

function Engagement({ account }: AccountSectionProps): ReactNode {
  const { engagement, accessEnd, pendingTransfer, departure } = account;
  const contract = engagement?.contract;
  return (
    <Section title={t(messages.contract)}>
      {!engagement && <Hint>{t(departure ? messages.offContract : messages.noContract)}</Hint>}
      <Facts
        facts={[
          [
            t(messages.contract),
            contract && <TextLink to={contractPath(contract)}>{titleOf(contract)}</TextLink>,
          ],
          [t(messages.accessEnd), accessEnd && endText(accessEnd)],
          [t(messages.ownLastDay), engagement?.ownLastDay && formatDay(engagement.ownLastDay)],
          [t(messages.endsOn), contract && formatDay(contract.endsOn)],
          [t(messages.responsible), contract?.responsible.name],
          [
            t(messages.departure),
            departure && (
              <Row>
                <TextLink to={departurePath(departure)}>{departure.protocol}</TextLink>
                {formatDay(departure.lastDay)}
              </Row>
            ),
          ],
          [t(messages.transfer), pendingTransfer && <PendingTransfer transfer={pendingTransfer} />],
        ]}
      />
    </Section>
  );
}

export function EngagementSection({ account }: AccountSectionProps): ReactNode {
  const can = useCan();
  const applies = OUTSIDERS.includes(account.kind) || account.engagement;
  return can('contract:read') && applies ? <Engagement account={account} /> : null;
}
