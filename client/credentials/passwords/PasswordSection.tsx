import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { Facts } from '../../platform/ui/text.tsx';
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
          {t(common.passwordCompromised)}
        </Button>
      </Row>
    </Section>
  );
}
