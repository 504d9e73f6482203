import type { ComponentType } from 'react';
import type { AccountAction } from '../../platform/api/schema.generated.ts';
import type { Message } from '../../platform/i18n/translate.ts';
import type { AccountDetailsFragment, AccountSummaryFragment } from './accounts.generated.ts';

export interface AccountDialogProps {
  account: AccountSummaryFragment;
  onClose: () => void;
}

/** A button, offered when the server lists `action` in `Account.actions`. */
export interface AccountActionEntry {
  action: AccountAction;
  label: Message;
  Icon: ComponentType;
  Dialog: ComponentType<AccountDialogProps>;
  danger?: boolean;
  /** Also offered beside search results. */
  urgent?: boolean;
}

export interface AccountSectionProps {
  account: AccountDetailsFragment;
}

declare module '../../platform/slots/console-feature.ts' {
  interface ConsoleFeature {
    accountActions?: AccountActionEntry[];
    /** Cards on an account's page, in the narrow column of facts or the wide one. */
    accountSections?: { column: 'narrow' | 'wide'; Section: ComponentType<AccountSectionProps> }[];
    /** Lines in the banner that says whether the person can sign in. `first` puts one on top. */
    signInReasons?: { Reason: ComponentType<AccountSectionProps>; first?: boolean }[];
  }
}
