import type { ReactNode } from 'react';
import { request } from '../../platform/api/request.ts';
import { t } from '../../platform/i18n/translate.ts';
import { DownloadButton } from '../../platform/ui/DownloadButton.tsx';
import { Page } from '../../platform/ui/Page.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { contractPath, titleOf } from '../contracts/contract.ts';
import { OpenDoubts, unanswered } from './Doubts.tsx';
import { Findings } from './Findings.tsx';
import { LayoutSection } from './LayoutSection.tsx';
import { MatchesBanner } from './MatchesBanner.tsx';
import { messages } from './messages.ts';
import { PreviewBanner } from './PreviewBanner.tsx';
import { RosterReportDocument, type RosterDetailsFragment } from './rosters.generated.ts';
import { RunBanner } from './RunBanner.tsx';

/** Shows the preview until it is confirmed, then the run and its result. */
export function RosterPage({ record: roster }: { record: RosterDetailsFragment }): ReactNode {
  const { id, contract, purpose, fileName, state } = roster;
  const isPreview = state === 'PREVIEW';
  const isAsking = unanswered(roster).length > 0;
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
        !isAsking && (
          <DownloadButton
            file={async () => (await request(RosterReportDocument, { id })).rosterReport}
          >
            {t(isPreview ? messages.preview.download : messages.run.download)}
          </DownloadButton>
        )
      }
    >
      {isAsking && <OpenDoubts roster={roster} />}
      {isPreview ? !isAsking && <PreviewBanner roster={roster} /> : <RunBanner roster={roster} />}
      {isPreview && <LayoutSection roster={roster} />}
      {isPreview && !isAsking && <MatchesBanner roster={roster} />}
      {!isAsking && <Findings key={roster.fingerprint} roster={roster} />}
    </Page>
  );
}
