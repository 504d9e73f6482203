import { Alert, Box } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { GroupsSection } from '../../access/drift/GroupsSection.tsx';
import { causeOf } from '../../enforcement/holds/hold.ts';
import { ReceiptBanner } from '../../enforcement/holds/ReceiptBanner.tsx';
import { ReceiptSteps } from '../../enforcement/holds/ReceiptSteps.tsx';
import { DetailsSection } from '../../identity/accounts/AccountSections.tsx';
import { kindNames, statusNames } from '../../identity/accounts/messages.ts';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { request } from '../../platform/api/request.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatExactInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { LoadedPage } from '../../platform/ui/LoadedPage.tsx';
import { Columns, Page, Section } from '../../platform/ui/Page.tsx';
import { Printable, PrintButton } from '../../platform/ui/PrintableSheet.tsx';
import { Code, Facts, Hint } from '../../platform/ui/text.tsx';
import { useViewer } from '../../platform/viewer/viewer.ts';
import { actorOf, EventSentence } from '../trail/EventSentence.tsx';
import { messages as audit } from '../trail/messages.ts';
import { DossierDocument, type DossierQuery } from './evidence.generated.ts';
import { messages } from './messages.ts';

type Dossier = DossierQuery['dossier'];

const words = messages.dossier;
const joined = (...parts: unknown[]): string => parts.filter(Boolean).join(' · ');

function Signature({ checkpoint }: Pick<Dossier, 'checkpoint'>): ReactNode {
  if (!checkpoint) return <Alert severity="error">{t(words.unsigned)}</Alert>;
  return (
    <Section title={t(words.signed)}>
      <Box sx={{ overflowWrap: 'anywhere' }}>
        <Facts
          facts={[
            [t(words.upTo), checkpoint.id],
            [t(common.when), <Code>{checkpoint.at}</Code>],
            ['Hash', <Code>{checkpoint.hash}</Code>],
            [t(words.signature), <Code>{checkpoint.signature}</Code>],
            [t(words.publicKey), <Code>{checkpoint.publicKey}</Code>],
          ]}
        />
      </Box>
      <Hint>{t(words.signedHelp)}</Hint>
    </Section>
  );
}

function Sheet({ dossier }: { dossier: Dossier }): ReactNode {
  const { account, since, holds, events, attempts } = dossier;
  const { name } = useViewer();
  return (
    <Printable>
      <Page
        title={t(since ? words.ofIncident : words.ofAccount)}
        subtitle={joined(
          nameAndLogin(account),
          t(kindNames[account.kind]),
          t(statusNames[account.status]),
        )}
        actions={<PrintButton />}
      >
        <Hint>
          {t(words.made, { at: formatExactInstant(dossier.madeAt), name })}{' '}
          {since && t(words.since, { at: formatExactInstant(since) })} (
          {Intl.DateTimeFormat().resolvedOptions().timeZone})
        </Hint>
        {dossier.isCut && <Alert severity="warning">{t(words.cut)}</Alert>}
        <Columns>
          <DetailsSection account={account} />
          <GroupsSection account={account} />
        </Columns>
        {holds.map((hold) => (
          <Section key={hold.id} title={joined(causeOf(hold), formatExactInstant(hold.recordedAt))}>
            <Hint>{joined(hold.placedBy?.name, hold.note, hold.diagnostic)}</Hint>
            <ReceiptBanner hold={hold} />
            <ReceiptSteps hold={hold} />
          </Section>
        ))}
        <Section title={t(audit.timeline)}>
          <Lines empty={t(words.none)}>
            {events.map((event) => (
              <Line
                key={event.id}
                detail={joined(
                  t(audit.number, { id: event.id }),
                  formatExactInstant(event.at),
                  actorOf(event),
                  event.address,
                  event.subject && event.subject.id !== account.id && nameAndLogin(event.subject),
                )}
              >
                <EventSentence event={event} />
              </Line>
            ))}
          </Lines>
        </Section>
        <Section title={t(words.attempts)}>
          <Lines empty={t(words.none)}>
            {attempts.map(({ id, at, address, cause }) => (
              <Line key={id} detail={joined(formatExactInstant(at), address)}>
                {cause}
              </Line>
            ))}
          </Lines>
        </Section>
        <Signature checkpoint={dossier.checkpoint} />
      </Page>
    </Printable>
  );
}

export function DossierPage(): ReactNode {
  const { id: accountId = '' } = useParams();
  const holdId = useSearchParams()[0].get('bloqueio');
  // Each reading is audited, so it is not repeated when the window regains focus.
  const query = useQuery({
    queryKey: ['dossier', accountId, holdId],
    queryFn: () => request(DossierDocument, { accountId, holdId }),
    staleTime: Infinity,
    gcTime: 0,
  });
  return <LoadedPage query={query}>{({ dossier }) => <Sheet dossier={dossier} />}</LoadedPage>;
}
