import type { ReactNode } from 'react';
import { t } from '../../platform/i18n/translate.ts';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { messages } from './messages.ts';

export function ContractStateChip({ contract }: { contract: { inForce: boolean } }): ReactNode {
  return contract.inForce ? (
    <StatusChip tone="good" label={t(messages.states.inForce)} />
  ) : (
    <StatusChip tone="neutral" label={t(messages.states.ended)} />
  );
}
