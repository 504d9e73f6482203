import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApiQuery } from '../api/hooks.ts';
import { formatInstant } from '../i18n/format.ts';
import { t } from '../i18n/translate.ts';
import { messages as signIn } from '../sign-in/messages.ts';
import { Loaded } from '../ui/Loaded.tsx';
import { Row, Section } from '../ui/Page.tsx';
import { Facts } from '../ui/text.tsx';
import { messages } from './messages.ts';
import { MyPasswordDocument } from './passwords.generated.ts';
import { CHANGE_PATH } from './paths.ts';

export function PasswordSection(): ReactNode {
  return (
    <Section title={t(messages.password)}>
      <Loaded query={useApiQuery(MyPasswordDocument, {})}>
        {({ viewer }) => {
          const { passwordChangedAt: changedAt, password } = viewer?.account ?? {};
          const expiry = password?.expiresAt
            ? formatInstant(password.expiresAt)
            : t(messages.unknownAge);
          return (
            <Facts
              facts={[
                [t(messages.changedAt), changedAt && formatInstant(changedAt)],
                [t(messages.expiresAt), password && expiry],
              ]}
            />
          );
        }}
      </Loaded>
      <Row>
        <Button component={Link} to={CHANGE_PATH} variant="contained">
          {t(messages.change)}
        </Button>
        <Button component={Link} to="/senha-comprometida" variant="outlined" color="error">
          {t(signIn.compromised)}
        </Button>
      </Row>
    </Section>
  );
}
