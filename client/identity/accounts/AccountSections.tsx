import { Link } from '@mui/material';
import type { ReactNode } from 'react';
import { useAction } from '../../platform/api/actions.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { Code, Facts, Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';
import type { AccountSectionProps } from './slots.ts';
import { isTechnical } from './status.ts';

function Cpf({ account }: AccountSectionProps): ReactNode {
  const reveal = useAction('revealCpf');
  if (reveal.data?.revealCpf) return reveal.data.revealCpf;
  return (
    <Row>
      {account.maskedCpf}
      {account.actions.includes('REVEAL_CPF') && (
        <Link
          component="button"
          disabled={reveal.isPending}
          onClick={() => reveal.mutate({ accountId: account.id })}
        >
          {t(messages.reveal)}
        </Link>
      )}
      {reveal.error && <Hint>{reveal.error.message}</Hint>}
    </Row>
  );
}

export function DetailsSection({ account }: AccountSectionProps): ReactNode {
  const { passwordChangedAt, expiresAt, secondFactorEnrolled, holds } = account;
  // A block sets a random password. That must not be shown as a change made by the owner.
  const discarded = holds.some(({ kind }) => kind === 'COMPROMISE' || kind === 'DEPARTURE');
  return (
    <Section title={t(messages.details)}>
      <Facts
        facts={[
          [t(common.unit), account.unit?.name ?? account.unitCode],
          [t(messages.email), account.email],
          [t(messages.employeeNumber), account.employeeNumber],
          ['CPF', account.maskedCpf && <Cpf account={account} />],
          [
            t(messages.passwordChangedAt),
            !discarded &&
              !account.awaitsActivation &&
              passwordChangedAt &&
              formatInstant(passwordChangedAt),
          ],
          // A hold works by moving the expiry into the past, which would read as a real date.
          [t(messages.expiresAt), holds.length === 0 && expiresAt && formatInstant(expiresAt)],
          [
            t(messages.secondFactor),
            !isTechnical(account) &&
              t(secondFactorEnrolled ? messages.enrolled : messages.notEnrolled),
          ],
          [t(messages.entry), <Code>{account.dn}</Code>],
        ]}
      />
    </Section>
  );
}
