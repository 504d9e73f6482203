import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { UnitPasswordCounts as Counts } from '../../platform/api/schema.generated.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatNumber } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { type Figure, FigureTable } from '../../platform/ui/FigureTable.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Page } from '../../platform/ui/Page.tsx';
import { messages } from './messages.ts';
import { PasswordCountsDocument } from './password-age.generated.ts';

const words = messages.counts;

const COUNTS = ['weak', 'sound', 'neverAssessed', 'due'] as const;

const figures = COUNTS.map((name): Figure<Counts> => [
  t(words[name]),
  (unit) => formatNumber(unit[name]),
]);

function totalOf(units: Counts[]): Counts {
  const total = { unitCode: t(words.allUnits), weak: 0, sound: 0, neverAssessed: 0, due: 0 };
  for (const unit of units) for (const name of COUNTS) total[name] += unit[name];
  return total;
}

export function CountsPage(): ReactNode {
  return (
    <Page title={t(words.title)} subtitle={t(words.intro)}>
      <Loaded query={useApiQuery(PasswordCountsDocument, {})}>
        {({ passwordCounts }) => (
          <FigureTable
            title={t(words.title)}
            heading={[t(common.unit), ({ unitCode }) => unitCode ?? t(words.noUnit)]}
            figures={figures}
            rows={[totalOf(passwordCounts), ...passwordCounts]}
          />
        )}
      </Loaded>
    </Page>
  );
}
