import { useState, type ReactNode } from 'react';
import type { SecondFactorEnrolment } from '../../platform/api/schema.generated.ts';
import { ActionForm } from '../../platform/forms/ActionForm.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { ConfirmPasswordInput } from '../passwords/ConfirmPasswordInput.tsx';
import { BackupCodes } from './BackupCodes.tsx';
import { messages } from './messages.ts';
import { ScanStep } from './ScanStep.tsx';

/** The password is held until the backup codes are made, so that it is asked for once. */
type Step =
  | { at: 'password' }
  | { at: 'scan'; password: string; enrolment: SecondFactorEnrolment }
  | { at: 'enrolled'; password: string }
  | { at: 'codes'; codes: string[] };

export function OwnEnrolmentPage(): ReactNode {
  const [step, setStep] = useState<Step>({ at: 'password' });
  return (
    <Page narrow title={t(messages.enrol)} subtitle={t(messages.benefit)}>
      {step.at === 'password' && (
        <Section title={t(messages.stepCode)}>
          <ActionForm
            action="startOwnSecondFactor"
            defaults={{ password: '' }}
            variables={(values) => values}
            submitLabel={t(messages.next)}
            onDone={({ enrolment }, { password }) => setStep({ at: 'scan', password, enrolment })}
          >
            <ConfirmPasswordInput />
          </ActionForm>
        </Section>
      )}
      {step.at === 'scan' && (
        <ScanStep
          {...step.enrolment}
          onDone={() => setStep({ at: 'enrolled', password: step.password })}
        />
      )}
      {step.at === 'enrolled' && (
        <>
          <StatusBanner tone="good" title={t(messages.enrolled)}>
            {t(messages.backup.none)}
          </StatusBanner>
          <ActionForm
            action="newBackupCodes"
            defaults={{}}
            variables={() => ({ password: step.password })}
            submitLabel={t(messages.backup.make)}
            onDone={({ codes }) => setStep({ at: 'codes', codes })}
          />
        </>
      )}
      {step.at === 'codes' && <BackupCodes codes={step.codes} />}
      <TextLink to="/conta">{t(common.backToMyAccount)}</TextLink>
    </Page>
  );
}
