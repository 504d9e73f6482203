import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';
import { MyPasswordDocument } from './passwords.generated.ts';
import { CHANGE_PATH } from './paths.ts';

const SOON_MS = 14 * 24 * 3_600_000;

/** A deadline at midnight reads as 23:59 of its last day. */
const lastMinuteOf = (deadline: string): string =>
  formatInstant(new Date(Date.parse(deadline) - 1).toISOString());

/** Art. 8, on the page where a sign-in lands: for people with no mailbox, this is the notice. */
export function PasswordNotice(): ReactNode {
  const { data, dataUpdatedAt } = useApiQuery(MyPasswordDocument, {});
  const { expiresAt, isDue, changeBy } = data?.viewer?.account.password ?? {};

  let help: string;
  if (changeBy) help = t(messages.notifiedHelp, { at: lastMinuteOf(changeBy) });
  else if (isDue) help = t(messages.dueHelp);
  else if (expiresAt && Date.parse(expiresAt) - dataUpdatedAt < SOON_MS) {
    help = t(messages.expiringHelp, { at: formatInstant(expiresAt) });
  } else return null;

  return (
    <StatusBanner
      tone={isDue ? 'caution' : 'waiting'}
      title={t(isDue ? messages.due : messages.expiring)}
    >
      <span>{help}</span>
      <TextLink to={CHANGE_PATH}>{t(messages.changeNow)}</TextLink>
    </StatusBanner>
  );
}
