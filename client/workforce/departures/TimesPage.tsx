import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { UnitDepartureTimes } from '../../platform/api/schema.generated.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatDuration, formatNumber } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { type Figure, FigureTable } from '../../platform/ui/FigureTable.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Page } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { DepartureTimesDocument } from './departures.generated.ts';
import { messages } from './messages.ts';

const { times } = messages;

const duration = (ms?: number | null): string => (ms == null ? '—' : formatDuration(ms));

const figures: Figure<UnitDepartureTimes>[] = [
  [t(messages.departures), (unit) => formatNumber(unit.departures)],
  [t(times.late), (unit) => formatNumber(unit.late)],
  [t(times.meanToNotice), (unit) => formatNumber(unit.meanDaysToNotice)],
  [t(times.maxToNotice), (unit) => formatNumber(unit.maxDaysToNotice)],
  [t(times.medianToEnforce), (unit) => duration(unit.medianMsToEnforce)],
  [t(times.maxToEnforce), (unit) => duration(unit.maxMsToEnforce)],
];

function TimesTable({ units }: { units: UnitDepartureTimes[] }): ReactNode {
  if (units.length === 0) return <Hint>{t(times.empty)}</Hint>;
  return (
    <FigureTable
      title={t(times.title)}
      heading={[t(common.unit), ({ unitCode }) => unitCode ?? '—']}
      figures={figures}
      rows={units}
    />
  );
}

export function TimesPage(): ReactNode {
  return (
    <Page title={t(times.title)} subtitle={t(times.intro)}>
      <Loaded query={useApiQuery(DepartureTimesDocument, {})}>
        {({ departureTimes }) => <TimesTable units={departureTimes} />}
      </Loaded>
    </Page>
  );
}
