import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { PasswordNotice } from '../../credentials/passwords/PasswordNotice.tsx';
import { AccountSearch } from '../../identity/accounts/AccountSearch.tsx';
import { Charts } from '../../oversight/charts/Charts.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { useContributions } from '../../platform/slots/console-feature.ts';
import { Columns, Page } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { messages } from './messages.ts';

export function HomePage(): ReactNode {
  const can = useCan();
  const cards = useContributions('homeCards');
  return (
    <Page title={t(common.home)}>
      <PasswordNotice />
      {can('account:read') && <AccountSearch />}
      <Typography variant="h2" sx={{ mt: 1.5 }}>
        {t(messages.waiting)}
      </Typography>
      {cards.length === 0 && <Hint>{t(messages.nothing)}</Hint>}
      <Columns even>
        {cards.map(({ Card }, index) => (
          <Card key={index} />
        ))}
      </Columns>
      <Charts />
    </Page>
  );
}
