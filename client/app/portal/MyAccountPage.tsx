import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { PasswordNotice } from '../../credentials/passwords/PasswordNotice.tsx';
import { AccountStatusChip } from '../../identity/accounts/AccountStatusChip.tsx';
import { messages as accounts } from '../../identity/accounts/messages.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { Facts } from '../../platform/ui/text.tsx';
import { useViewer } from '../../platform/viewer/viewer.ts';
import { portalFeatures } from './features.ts';
import { messages } from './messages.ts';
import { MyAccountDocument } from './portal.generated.ts';

const sections = portalFeatures.flatMap((feature) => feature.sections ?? []);

function AccountState(): ReactNode {
  const query = useApiQuery(MyAccountDocument, {});
  return (
    <Section title={t(messages.state)}>
      <Loaded query={query}>
        {({ viewer }) => {
          if (!viewer) return null;
          const { unit, email } = viewer.account;
          return (
            <Facts
              facts={[
                [t(common.state), <AccountStatusChip account={viewer.account} />],
                [t(common.unit), unit?.name],
                [t(accounts.email), email],
              ]}
            />
          );
        }}
      </Loaded>
    </Section>
  );
}

export function MyAccountPage(): ReactNode {
  const { name, login, roles } = useViewer();
  const toConsole = roles.length > 0 && (
    <Button component={Link} to="/" variant="outlined">
      {t(messages.openConsole)}
    </Button>
  );
  return (
    <Box sx={{ maxWidth: 640, mx: 'auto' }}>
      <Page title={t(common.myAccount)} subtitle={`${name} · ${login}`} actions={toConsole}>
        <PasswordNotice />
        <AccountState />
        {sections.map((PortalSection, index) => (
          <PortalSection key={index} />
        ))}
      </Page>
    </Box>
  );
}
