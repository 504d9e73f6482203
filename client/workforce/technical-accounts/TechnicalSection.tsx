import type { ReactNode } from 'react';
import { messages as catalogue } from '../../access/catalogue/messages.ts';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Section } from '../../platform/ui/Page.tsx';
import { Facts, Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';
import { Findings } from './technical.tsx';

export function TechnicalSection({ account: { technical, kind } }: AccountSectionProps): ReactNode {
  if (!technical) return null;
  const { responsible, rotateBy, consoleOnly, addresses, strayAddresses } = technical;
  return (
    <Section title={t(messages.one)}>
      <Findings of={technical} />
      <Facts
        facts={[
          [t(messages.purpose), technical.purpose],
          [t(messages.responsible), responsible && nameAndLogin(responsible)],
          [t(catalogue.system), technical.system?.name],
          [t(messages.rotateBy), rotateBy && formatInstant(rotateBy)],
          [t(messages.use), consoleOnly ? t(messages.consoleOnly) : addresses.join(', ')],
          [t(messages.strays), strayAddresses.join(', ')],
        ]}
      />
      {kind === 'EQUIPMENT' && <Hint>{t(messages.onlyRecords)}</Hint>}
    </Section>
  );
}
