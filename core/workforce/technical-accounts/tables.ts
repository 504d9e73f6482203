import type { Generated } from 'kysely';

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** The register of application accounts (Art. 9 §1) and equipment accounts (Art. 8 §3). */
    technicalAccounts: {
      accountId: string;
      /** What it is for, and so what stops if it is blocked. */
      purpose: string;
      responsibleId: string;
      usedBySystemId: string | null;
      consoleOnly: boolean;
      addresses: string[];
      /** When Guarita last generated its secret, and the directory's own time for that change. */
      rotatedAt: Generated<Date | null>;
      stamp: Generated<Date | null>;
      /** How many days before the term the latest reminder was. */
      remindedDays: Generated<number | null>;
    };
    /** Each address from which an equipment account has bound, as the directory's log gives it. */
    equipmentBinds: { accountId: string; address: string; lastAt: Date };
  }
}
