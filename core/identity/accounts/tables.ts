import type { Generated } from 'kysely';
import type { AccountKind } from './kinds.ts';

/** What the directory last said about an entry. */
export interface MirroredAccount {
  entryId: string | null;
  dn: string;
  dnKey: string;
  login: string;
  loginKey: string;
  name: string;
  email: string | null;
  /** The further logins and addresses of an entry that has several. */
  otherLoginKeys: string[];
  otherEmails: string[];
  kind: AccountKind;
  unitCode: string | null;
  employeeNumber: string | null;
  cpf: string | null;
  /** Name, logins, e-mail addresses and matrícula, folded. It also sorts by name. */
  search: string;
  disabled: boolean;
  isProtected: boolean;
  expiresAt: Date | null;
  lockedUntil: Date | null;
  passwordChangedAt: Date | null;
  /** Changes whenever the entry does. */
  fingerprint: string;
  observedAt: Date;
  removedAt: Date | null;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** The DNs and logins that an account had before a rename. A trigger fills it. */
    formerNames: {
      memberKey: string;
      accountId: string;
      /** Drift has moved the account’s memberships to its present name. */
      followed: boolean;
    };
    /** Digests of erased people's logins, tied to no account. */
    retiredLogins: { digest: string };

    accounts: MirroredAccount & {
      id: Generated<string>;
      awaitsActivation: Generated<boolean>;
      erasedAt: Generated<Date | null>;
      /** When a hold replaced the password with one that nobody knows. */
      passwordDiscardedAt: Generated<Date | null>;
      /** What `checkPrivilege` last found in the directory. */
      reachesPrivilege: Generated<boolean>;
      /** For a removed account: when the directory confirmed that its entry is nowhere in the tree. */
      vanishedAt: Generated<Date | null>;
      /** For a removed account: the one that carries on for the same person. */
      succeededBy: Generated<string | null>;
      /** A registrar's corrections that a worker has yet to write to the entry. */
      orderedName: Generated<string | null>;
      orderedCpf: Generated<string | null>;
      /** The name before a registrar first corrected it. */
      uncorrectedName: Generated<string | null>;
    };
  }
}
