import type { ReactNode } from 'react';
import { request } from '../../platform/api/request.ts';
import { t } from '../../platform/i18n/translate.ts';
import { DownloadButton } from '../../platform/ui/DownloadButton.tsx';
import { messages } from './messages.ts';
import { RosterTemplateDocument } from './rosters.generated.ts';

export function TemplateButton(): ReactNode {
  return (
    <DownloadButton file={async () => (await request(RosterTemplateDocument, {})).rosterTemplate}>
      {t(messages.template)}
    </DownloadButton>
  );
}
