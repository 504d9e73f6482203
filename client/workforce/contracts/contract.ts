import type { Contract } from '../../platform/api/schema.generated.ts';
import type { ContractSummaryFragment } from './contracts.generated.ts';

export interface ContractDialogProps {
  contract: ContractSummaryFragment;
  onClose: () => void;
}

/** As early as the first reminder of a last day. */
export const SOON_DAYS = 30;

export function contractPath({ id }: Pick<Contract, 'id'>): string {
  return `/contratos/${id}`;
}

export function titleOf({ number, supplier }: Pick<Contract, 'number' | 'supplier'>): string {
  return `${number} · ${supplier}`;
}
