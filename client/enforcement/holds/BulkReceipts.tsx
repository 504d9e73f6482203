import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { isUnverified } from './hold.ts';
import { ReceiptLine } from './HoldCards.tsx';
import { HoldsDocument } from './holds.generated.ts';
import { messages } from './messages.ts';

const { bulk } = messages;

export function BulkReceipts({ ids }: { ids: string[] }): ReactNode {
  const total = ids.length;
  const query = useApiQuery(
    HoldsDocument,
    { filter: { ids }, perPage: total },
    { pollWhile: ({ holds }) => holds.items.some(isUnverified) },
  );
  return (
    <Page title={t(bulk.title)}>
      <Loaded query={query}>
        {({ holds: { items } }) => {
          const verified = items.filter(({ state }) => state === 'VERIFIED').length;
          const unenforced = items.some(({ state }) => state === 'NOT_ENFORCED');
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
