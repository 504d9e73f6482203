import { Box, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { t } from '../../platform/i18n/translate.ts';
import { useContributions } from '../../platform/slots/console-feature.ts';
import { LoadedPage } from '../../platform/ui/LoadedPage.tsx';
import { NotFoundPage } from '../../platform/ui/NotFoundPage.tsx';
import { Page } from '../../platform/ui/Page.tsx';
import { AccountActions } from './AccountActions.tsx';
import { AccountDocument } from './accounts.generated.ts';
import { kindNames, messages } from './messages.ts';
import { SignInVerdict } from './SignInVerdict.tsx';
import type { AccountSectionProps } from './slots.ts';

const twoColumns = {
  display: 'grid',
  gap: 2.5,
  alignItems: 'start',
  gridTemplateColumns: { xs: 'minmax(0, 1fr)', lg: 'minmax(0, 5fr) minmax(0, 6fr)' },
};

function AccountView({ account }: AccountSectionProps): ReactNode {
  const sections = useContributions('accountSections');
  const { name, login, kind, unitCode, privileged } = account;
  const traits = [login, t(kindNames[kind]), unitCode, privileged && t(messages.privileged)];
  return (
    <Page title={name} subtitle={traits.filter(Boolean).join(' · ')}>
      <SignInVerdict account={account} />
      <AccountActions account={account} />
      <Box sx={twoColumns}>
        {['narrow', 'wide'].map((side) => (
          <Stack key={side} spacing={2.5}>
            {sections
              .filter(({ column }) => column === side)
              .map(({ Section }, index) => (
                <Section key={index} account={account} />
              ))}
          </Stack>
        ))}
      </Box>
    </Page>
  );
}

export function AccountPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useApiQuery(
    AccountDocument,
    { id },
    { pollWhile: ({ account }) => Boolean(account?.pendingChange) },
  );
  return (
    <LoadedPage query={query}>
      {({ account }) => (account ? <AccountView key={id} account={account} /> : <NotFoundPage />)}
    </LoadedPage>
  );
}
