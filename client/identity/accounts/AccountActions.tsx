import { Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import type { AccountAction } from '../../platform/api/schema.generated.ts';
import { t } from '../../platform/i18n/translate.ts';
import { useContributions } from '../../platform/slots/console-feature.ts';
import { Row } from '../../platform/ui/Page.tsx';
import type { AccountSummaryFragment } from './accounts.generated.ts';
import { messages } from './messages.ts';
import { nameAndLogin } from './naming.ts';
import type { AccountActionEntry } from './slots.ts';

interface Props {
  account: AccountSummaryFragment;
  /** Beside a row of a list: only the urgent actions. */
  inRow?: boolean;
  /** Only this one, where it is the next step. */
  only?: AccountAction;
}

/** The actions that the server offers on this account now. */
export function AccountActions({ account, inRow, only }: Props): ReactNode {
  // The state is here so that an open dialog stays open when its button disappears.
  const [open, setOpen] = useState<AccountActionEntry>();
  const offered = useContributions('accountActions').filter(
    ({ action, urgent }) =>
      account.actions.includes(action) && (only ? action === only : urgent || !inRow),
  );
  if (offered.length === 0 && !open) return null;
  return (
    <Row>
      {offered.map((entry) => {
        const action = t(entry.label);
        const name = nameAndLogin(account);
        return (
          <Button
            key={entry.action}
            size={inRow ? 'small' : 'medium'}
            variant={inRow ? 'text' : entry.urgent ? 'contained' : 'outlined'}
            color={entry.danger ? 'error' : 'primary'}
            startIcon={!inRow && <entry.Icon />}
            aria-label={inRow ? t(messages.actionOn, { action, name }) : undefined}
            onClick={() => setOpen(entry)}
          >
            {action}
          </Button>
        );
      })}
      {open && <open.Dialog account={account} onClose={() => setOpen(undefined)} />}
    </Row>
  );
}
