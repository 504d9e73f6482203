/**
 * What the rest of Guarita knows about a directory. Entries are known by their stable id
 * (`entryUUID`), and a DN is only where an entry was when it was read.
 *
 * Every call has a deadline and fails with a `DirectoryError`.
 */
export interface Directory {
  /** The accounts among `ids` that exist now, by id. */
  readAccounts(ids: string[]): Promise<Map<string, AccountEntry>>;
  findAccountsByLogin(login: string): Promise<AccountEntry[]>;
  /** Pages of every account, or of those changed or locked since an instant. */
  scanAccounts(since?: Date): AsyncIterable<AccountEntry[]>;
  /** Pages of every group, or of those changed since an instant. */
  scanGroups(since?: Date): AsyncIterable<GroupEntry[]>;

  /** Pure: the gate that enforces `restriction` and is never more open than `found`. */
  restrictGate(found: Gate, restriction: Restriction): Gate;
  /** Writes, in one operation, the values of `gate` that differ from the entry's. */
  writeGate(entry: AccountEntry, gate: Gate): Promise<void>;
  /** Ends a lockout after wrong passwords. It succeeds if there is none, and opens no gate. */
  unlock(entry: AccountEntry): Promise<void>;

  /** Sets a password that a person chose. The directory's history and quality rules apply. */
  setPassword(entry: AccountEntry, password: string): Promise<void>;
  /** Replaces the password with a random one, returned only so that it can be probed. */
  scramblePassword(entry: AccountEntry): Promise<string>;
  /** Binds as `dn` apart from the service account. An empty password is refused unsent. */
  tryBind(dn: string, password: string): Promise<BindResult>;

  /** False from a failed attempt to reach the directory until one succeeds. Sends nothing. */
  seemsReachable(): boolean;
  ping(): Promise<void>;
  close(): Promise<void>;
}

export interface AccountEntry {
  id: string;
  /** Plain UTF-8, as it goes on the wire. */
  dn: string;
  /** The key by which groups name this entry: the normal form of its DN. */
  dnKey: string;
  login: string;
  name: string;
  email: string | null;
  unitCode: string | null;
  /** The directory's word for the kind of account, such as `servidor`. */
  kind: string | null;
  employeeNumber: string | null;
  /** Eleven digits. */
  cpf: string | null;
  gate: Gate;
  /** The gate is shut whatever the time, by Guarita or by another tool. */
  disabled: boolean;
  /** The directory's own expiry of the account. */
  expiresAt: Date | null;
  /** The end of the latest lockout after wrong passwords. It may be past. */
  lockedUntil: Date | null;
  passwordChangedAt: Date | null;
  /** When the directory last changed the entry, by its own clock. */
  modifiedAt: Date | null;
}

/**
 * The values that decide whether an entry may sign in, as the directory holds them.
 * Only the profile knows the keys. `null` means that the value restricts nothing.
 */
export type Gate = Readonly<Record<string, string | null>>;

export interface Restriction {
  /** Refuse every sign-in now. */
  barred: boolean;
  /** Refuse every sign-in from this instant, even if Guarita is down by then. */
  endsAt: Date | null;
}

export interface GroupEntry {
  id: string;
  dn: string;
  dnKey: string;
  name: string;
  description: string | null;
  /** A `dnKey` for each member named by DN, and a `loginKey` for each named by login. */
  memberKeys: string[];
  modifiedAt: Date | null;
}

export interface BindResult {
  accepted: boolean;
  /** The server's result code and its own words, for the receipt. */
  diagnostic: string;
}

export interface DirectorySettings {
  url: string;
  bindDn: string;
  bindPassword: string;
  peopleDn: string;
  groupsDn: string;
  /** The default password policy, read for its lockout duration. Without it: 30 minutes. */
  policyDn?: string | undefined;
  timeoutMs: number;
  attributes: {
    login: string;
    name: string;
    email: string;
    unit: string;
    kind: string;
    employeeNumber: string;
    cpf: string;
  };
}
