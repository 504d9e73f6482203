import type { ReactNode } from 'react';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import { waitText } from './end.ts';

/** In the verdict at the top of an account's page: the person's contract has yet to start. */
export function AwaitedStart({ account: { accessWait } }: AccountSectionProps): ReactNode {
  return accessWait && <div>{waitText(accessWait)}</div>;
}
