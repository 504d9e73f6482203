import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Page } from '../../platform/ui/Page.tsx';
import { Main } from '../../platform/ui/TopBar.tsx';

/** Also what an open tab shows when an upgrade has replaced the script that it asks for. */
export function CrashPage(): ReactNode {
  return (
    <Main>
      <Page narrow title={t(common.crashed)} subtitle={t(common.crashedHelp)}>
        <Button variant="contained" onClick={() => location.reload()}>
          {t(common.reload)}
        </Button>
      </Page>
    </Main>
  );
}
