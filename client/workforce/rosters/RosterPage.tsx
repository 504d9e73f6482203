import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { request } from '../../platform/api/request.ts';
import { t } from '../../platform/i18n/translate.ts';
import { DownloadButton } from '../../platform/ui/DownloadButton.tsx';
import { LoadedPage } from '../../platform/ui/LoadedPage.tsx';
import { Page } from '../../platform/ui/Page.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { contractPath, titleOf } from '../contracts/contract.ts';
import { Findings } from './Findings.tsx';
import { LayoutSection } from './LayoutSection.tsx';
import { messages } from './messages.ts';
import { PreviewBanner } from './PreviewBanner.tsx';
import {
  type RosterDetailsFragment,
  RosterDocument,
  RosterReportDocument,
} from './rosters.generated.ts';
import { RunBanner } from './RunBanner.tsx';

function RosterView({ roster }: { roster: RosterDetailsFragment }): ReactNode {
  const { id, contract, purpose, fileName, state } = roster;
  const isPreview = state === 'PREVIEW';
  return (
    <Page
      title={t(messages.purposes[purpose])}
      subtitle={
        <>
          <TextLink to={contractPath(contract)}>{titleOf(contract)}</TextLink> ·{' '}
          {fileName ?? t(messages.pasted)}
        </>
      }
      actions={
        <DownloadButton
          file={async () => (await request(RosterReportDocument, { id })).rosterReport}
        >
          {t(isPreview ? messages.preview.download : messages.run.download)}
        </DownloadButton>
      }
    >
      {isPreview ? <PreviewBanner roster={roster} /> : <RunBanner roster={roster} />}
      {isPreview && <LayoutSection roster={roster} />}
      <Findings key={roster.fingerprint} roster={roster} />
    </Page>
  );
}

/** A preview until it is confirmed, then its run and its result. */
export function RosterPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useApiQuery(
    RosterDocument,
    { id },
    { pollWhile: ({ roster }) => roster.state === 'RUNNING' },
  );
  return <LoadedPage query={query}>{({ roster }) => <RosterView roster={roster} />}</LoadedPage>;
}
