import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { useViewer } from '../../platform/viewer/viewer.ts';
import { ConfirmPasswordInput } from '../passwords/ConfirmPasswordInput.tsx';
import { BackupCodes } from './BackupCodes.tsx';
import { messages } from './messages.ts';
import { MySecondFactorDocument } from './second-factor.generated.ts';

export const OWN_ENROLMENT_PATH = '/conta/segundo-fator';

function BackupCodesDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <ActionDialog
      title={t(messages.backup.make)}
      action="newBackupCodes"
      defaults={{ password: '' }}
      variables={(values) => values}
      consequences={[t(messages.backup.use), t(messages.backup.voids)]}
      submitLabel={t(messages.backup.make)}
      outcome={({ codes }) => <BackupCodes codes={codes} />}
      onClose={onClose}
    >
      <ConfirmPasswordInput />
    </ActionDialog>
  );
}

function RemoveDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <ActionDialog
      danger
      title={t(messages.remove)}
      action="removeSecondFactor"
      defaults={{ password: '' }}
      variables={(values) => values}
      consequences={[t(messages.passwordIsEnough), t(messages.backup.voids)]}
      submitLabel={t(messages.remove)}
      doneMessage={t(messages.removed)}
      onClose={onClose}
    >
      <ConfirmPasswordInput />
    </ActionDialog>
  );
}

function Enrolled({ count, canChange }: { count: number; canChange: boolean }): ReactNode {
  return (
    <>
      {count > 0 ? (
        <Hint>{t(messages.backup.left, { count })}</Hint>
      ) : (
        <Alert role="note" severity="warning">
          {t(messages.backup.none)}
        </Alert>
      )}
      <Row>
        <DialogButton variant="outlined" dialog={(close) => <BackupCodesDialog onClose={close} />}>
          {t(messages.backup.make)}
        </DialogButton>
        {canChange && (
          <>
            <Button component={Link} to={OWN_ENROLMENT_PATH}>
              {t(messages.replace)}
            </Button>
            <DialogButton dialog={(close) => <RemoveDialog onClose={close} />}>
              {t(messages.remove)}
            </DialogButton>
          </>
        )}
      </Row>
      {!canChange && <Hint>{t(messages.byOthers)}</Hint>}
    </>
  );
}

export function SecondFactorSection(): ReactNode {
  const query = useApiQuery(MySecondFactorDocument, {});
  if (useViewer().mustEnrolSecondFactor) {
    return (
      <Section title={t(messages.why)}>
        <TextLink to="/segundo-fator">{t(messages.enrol)}</TextLink>
      </Section>
    );
  }
  const isOn = query.data?.viewer?.account.secondFactorEnrolled;
  const chip = isOn !== undefined && (
    <StatusChip tone={isOn ? 'good' : 'neutral'} label={t(isOn ? messages.on : messages.off)} />
  );
  return (
    <Section title={t(messages.title)} actions={chip}>
      <Loaded query={query}>
        {({ viewer }) =>
          viewer && isOn ? (
            <Enrolled count={viewer.backupCodesLeft} canChange={viewer.canChangeSecondFactor} />
          ) : (
            <>
              <Hint>{t(messages.benefit)}</Hint>
              <Row>
                <Button component={Link} to={OWN_ENROLMENT_PATH} variant="outlined">
                  {t(messages.enrol)}
                </Button>
              </Row>
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
