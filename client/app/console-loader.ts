import type { ComponentType } from 'react';

/** Only operators download react-admin. */
export const loadConsole = (): Promise<{ default: ComponentType }> =>
  import('./console/Console.tsx');
