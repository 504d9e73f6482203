import type { ReactNode } from 'react';
import { useGetMany } from 'react-admin';
import { polling } from '../../platform/api/hooks.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { isProven, isSettling } from './hold.ts';
import { ReceiptLine } from './HoldCards.tsx';
import type { HoldSummaryFragment } from './holds.generated.ts';
import { messages } from './messages.ts';

const { bulk } = messages;

export function BulkReceipts({ ids }: { ids: string[] }): ReactNode {
  const total = ids.length;
  const query = useGetMany<HoldSummaryFragment>(
    'bloqueios',
    { ids },
    { refetchInterval: polling((holds) => holds.some(isSettling)) },
  );
  return (
    <Page title={t(bulk.title)}>
      <Loaded query={query}>
        {(items) => {
          const verified = items.filter(isProven).length;
          const unenforced = items.some(
            ({ state, verdict }) => state === 'NOT_ENFORCED' || verdict.answer === 'REMAINS',
          );
          const unfinished = unenforced ? 'danger' : 'waiting';
          return (
            <>
              <StatusBanner
                tone={verified === total ? 'good' : unfinished}
                title={t(bulk.progress, { verified, total })}
              />
              <Section title={t(bulk.receipts)}>
                <Lines>
                  {items.map((hold) => (
                    <ReceiptLine key={hold.id} hold={hold} />
                  ))}
                </Lines>
              </Section>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
