import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import { IdentityCheckInput } from '../../identity/one-time-codes/IdentityCheckInput.tsx';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Section } from '../../platform/ui/Page.tsx';
import { messages } from './messages.ts';

/** On an account's page, when it has a second factor that the viewer may reset. */
export function LostFactorSection({ account }: AccountSectionProps): ReactNode {
  if (!account.secondFactorEnrolled || !account.actions.includes('RESET_SECOND_FACTOR'))
    return null;
  const { lost } = messages;
  return (
    <Section title={t(lost.title)}>
      <DialogButton
        variant="outlined"
        dialog={(close) => (
          <ActionDialog
            danger
            title={t(lost.reset)}
            subject={nameAndLogin(account)}
            action="resetSecondFactor"
            defaults={{ identityCheck: '' }}
            variables={({ identityCheck }) => ({ accountId: account.id, identityCheck })}
            consequences={[
              t(lost.voids),
              t(account.roles.length > 0 ? lost.rolesStop : messages.passwordIsEnough),
              t(lost.told),
            ]}
            submitLabel={t(lost.submit)}
            doneMessage={t(lost.done)}
            onClose={close}
          >
            <IdentityCheckInput />
          </ActionDialog>
        )}
      >
        {t(lost.reset)}
      </DialogButton>
    </Section>
  );
}
