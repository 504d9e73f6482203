import type { AccountEntry } from './directory.ts';

/** Whether the entry's gate is shut now. The directory goes by the real time, whatever Guarita's clock says. */
export function isShut({ disabled, expiresAt }: AccountEntry): boolean {
  return disabled || (expiresAt !== null && expiresAt.getTime() <= Date.now());
}
