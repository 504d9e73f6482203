import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { accountPath, nameAndLogin } from '../../identity/accounts/naming.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatExactInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { useContributions } from '../../platform/slots/console-feature.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Columns, Page, Section } from '../../platform/ui/Page.tsx';
import { Printable, PrintButton } from '../../platform/ui/PrintableSheet.tsx';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { Bullets, Code, Facts } from '../../platform/ui/text.tsx';
import { causeOf, isLagging } from './hold.ts';
import type { ReceiptFragment } from './holds.generated.ts';
import { messages } from './messages.ts';
import { ReceiptBanner } from './ReceiptBanner.tsx';
import { ReceiptSteps } from './ReceiptSteps.tsx';

const { receipt } = messages;

function Replicas({ hold }: { hold: ReceiptFragment }): ReactNode {
  return (
    <Section title={t(receipt.replicas)}>
      {isLagging(hold) && <Alert severity="warning">{t(receipt.laggingHelp)}</Alert>}
      <Lines>
        {hold.replicas.map(({ url, verifiedAt, diagnostic }) => (
          <Line
            key={url}
            detail={verifiedAt ? formatExactInstant(verifiedAt) : diagnostic}
            end={
              <StatusChip
                tone={verifiedAt ? 'good' : 'waiting'}
                label={t(verifiedAt ? receipt.replicaVerified : receipt.lagging)}
              />
            }
          >
            <Code>{url}</Code>
          </Line>
        ))}
      </Lines>
    </Section>
  );
}

export function ReceiptPage({ record: hold }: { record: ReceiptFragment }): ReactNode {
  const { account, releasedAt, timesRestored } = hold;
  const answer = hold.failure?.diagnostic ?? hold.diagnostic;
  const added = useContributions('receiptActions');
  const actions = (
    <>
      <PrintButton />
      {added.map(({ Action }, index) => (
        <Action key={index} hold={hold} />
      ))}
      <Button variant="outlined" component={Link} to={accountPath(account)}>
        {t(receipt.openAccount)}
      </Button>
    </>
  );
  return (
    <Printable>
      <Page title={t(receipt.title)} subtitle={nameAndLogin(account)} actions={actions}>
        <ReceiptBanner hold={hold} />
        {timesRestored > 0 && (
          <Alert severity="warning">{t(receipt.restored, { count: timesRestored })}</Alert>
        )}
        <Section>
          <ReceiptSteps hold={hold} />
        </Section>
        {hold.replicas.length > 0 && <Replicas hold={hold} />}
        <Columns>
          <Section title={t(receipt.record)}>
            <Facts
              facts={[
                [t(common.account), account.login],
                [t(messages.reason), causeOf(hold)],
                [t(receipt.note), hold.note],
                [t(messages.placedBy), hold.placedBy?.name ?? t(messages.noOperator)],
                [t(receipt.answer), answer && <Code>{answer}</Code>],
                [t(receipt.checkedAt), hold.checkedAt && formatExactInstant(hold.checkedAt)],
                [t(receipt.releasedAt), releasedAt && formatExactInstant(releasedAt)],
              ]}
            />
          </Section>
          <Section title={t(receipt.outOfReach)}>
            <Bullets items={hold.outOfReach} />
          </Section>
        </Columns>
      </Page>
    </Printable>
  );
}
