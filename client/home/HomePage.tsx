import { Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { AccountSearch } from '../accounts/AccountSearch.tsx';
import { useContributions } from '../console/feature.ts';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { PasswordNotice } from '../passwords/PasswordNotice.tsx';
import { useCan } from '../sign-in/viewer.ts';
import { Columns, Page } from '../ui/Page.tsx';
import { Hint } from '../ui/text.tsx';
import { Charts } from './Charts.tsx';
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
