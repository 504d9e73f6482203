import type { ReactNode } from 'react';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { StatusChip } from '../../platform/ui/Status.tsx';
import type { AccountSectionProps } from '../accounts/slots.ts';
import { messages, roleNames, scopeName } from './messages.ts';
import { RevokeRoleButton } from './RevokeRoleButton.tsx';

export function SecondFactorWarning(props: {
  account: { secondFactorEnrolled: boolean };
}): ReactNode {
  if (props.account.secondFactorEnrolled) return null;
  return <StatusChip tone="waiting" label={t(messages.needsSecondFactor)} />;
}

export function RolesSection({ account }: AccountSectionProps): ReactNode {
  if (account.roles.length === 0) return null;
  return (
    <Section title={t(messages.section)} actions={<SecondFactorWarning account={account} />}>
      <Lines>
        {account.roles.map((assignment) => (
          <Line
            key={assignment.id}
            detail={scopeName(assignment.role, assignment.unit?.code)}
            end={<RevokeRoleButton {...assignment} account={account} />}
          >
            {t(roleNames[assignment.role])}
          </Line>
        ))}
      </Lines>
    </Section>
  );
}
