import type { ReactNode } from 'react';
import { VerdictDetails } from '../standing/VerdictDetails.tsx';
import type { Judged } from './hold.ts';

/** What a hold in force leaves open. Nothing until the directory has been asked. */
export function HoldVerdict({ hold }: { hold: Judged }): ReactNode {
  return hold.state !== 'RELEASED' && hold.checkedAt && <VerdictDetails verdict={hold.verdict} />;
}
