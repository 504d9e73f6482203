import { Box, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { t } from '../../platform/i18n/translate.ts';
import { useContributions } from '../../platform/slots/console-feature.ts';
import { Page } from '../../platform/ui/Page.tsx';
import { AccountActions } from './AccountActions.tsx';
import type { AccountDetailsFragment } from './accounts.generated.ts';
import { kindNames, messages } from './messages.ts';
import { SignInVerdict } from './SignInVerdict.tsx';

const twoColumns = {
  display: 'grid',
  gap: 2.5,
  alignItems: 'start',
  gridTemplateColumns: { xs: 'minmax(0, 1fr)', lg: 'minmax(0, 5fr) minmax(0, 6fr)' },
};

export function AccountPage({ record: account }: { record: AccountDetailsFragment }): ReactNode {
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
