import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import type { AccessItem } from '../../platform/api/schema.generated.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatDay, formatExactInstant, formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { Bullets, Facts, Hint } from '../../platform/ui/text.tsx';
import { endText } from '../ends/end.ts';
import type { DepartureReceiptFragment } from './departures.generated.ts';
import { accessNames, messages, originNames } from './messages.ts';

const { receipt } = messages;

interface Props {
  departure: DepartureReceiptFragment;
}

export function signed(instant: string, person?: { name: string } | null): string {
  const at = formatInstant(instant);
  return person ? t(receipt.by, { at, name: person.name }) : t(receipt.automatic, { at });
}

export function DepartureRecord({ departure }: Props): ReactNode {
  const { state, daysLate, enforcedAt, settledAt } = departure;
  const settled = state !== 'SCHEDULED' && state !== 'IN_EFFECT' && receipt.settled[state];
  const late = daysLate > 0 ? ` (${t(messages.late, { count: daysLate })})` : '';
  return (
    <Section title={t(receipt.record)}>
      <Facts
        facts={[
          [t(common.unit), departure.unitCode],
          [t(common.lastDay), formatDay(departure.lastDay) + late],
          [
            t(receipt.overtaken),
            departure.noticedDay !== departure.lastDay &&
              t(receipt.overtakenBy, {
                day: formatDay(departure.noticedDay),
                end: endText(departure.end),
              }),
          ],
          [t(receipt.origin), t(originNames[departure.origin])],
          [t(receipt.notified), signed(departure.notifiedAt, departure.notifiedBy)],
          [t(messages.notice.processNumber), departure.processNumber],
          [t(receipt.note), departure.note],
          [
            t(receipt.amended),
            departure.amendedAt && signed(departure.amendedAt, departure.amendedBy),
          ],
          [t(receipt.amendmentNote), departure.amendmentNote],
          [
            t(receipt.effectiveAt),
            departure.holdState && formatExactInstant(departure.effectiveAt),
          ],
          [t(receipt.enforcedAt), enforcedAt && formatExactInstant(enforcedAt)],
          [settled ? t(settled) : '', settledAt && signed(settledAt, departure.settledBy)],
          [t(receipt.reason), departure.settlementNote],
        ]}
      />
    </Section>
  );
}

function AccessLines({ items, empty }: { items: AccessItem[]; empty?: string }): ReactNode {
  return (
    <Lines empty={empty ?? t(receipt.nothingRemoved)}>
      {items.map(({ kind, name, detail }, index) => (
        <Line key={index} detail={[t(accessNames[kind]), detail].filter(Boolean).join(' · ')}>
          {name}
        </Line>
      ))}
    </Lines>
  );
}

export function DepartureAccess({ departure }: Props): ReactNode {
  const { state, removed, returned, notReturned, enforcedAt, outOfReach } = departure;
  if (state === 'WITHDRAWN') return null;
  return (
    <Stack spacing={2.5}>
      {returned && (
        <Section title={t(receipt.returned)}>
          <AccessLines items={returned} empty={t(receipt.nothingReturned)} />
        </Section>
      )}
      {notReturned.length > 0 && (
        <Section title={t(receipt.notReturned)}>
          <AccessLines items={notReturned} />
          <Hint>{t(receipt.notReturnedHelp)}</Hint>
        </Section>
      )}
      {!returned && (enforcedAt || removed.length > 0) && (
        <Section title={t(receipt.removed)}>
          <AccessLines items={removed} />
        </Section>
      )}
      {state !== 'REVERSED' && (
        <Section title={t(receipt.outOfReach)}>
          <Bullets items={outOfReach} />
        </Section>
      )}
    </Stack>
  );
}
