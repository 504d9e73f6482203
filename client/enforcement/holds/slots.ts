import type { ComponentType } from 'react';
import type { Permission } from '../../platform/viewer/viewer.ts';
import type { ReceiptFragment } from './holds.generated.ts';

export interface ReceiptActionProps {
  hold: ReceiptFragment;
}

declare module '../../platform/slots/console-feature.ts' {
  interface ConsoleFeature {
    /** Buttons at the top of a hold's receipt. */
    receiptActions?: { permission: Permission; Action: ComponentType<ReceiptActionProps> }[];
  }
}
