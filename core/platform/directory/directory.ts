import type { Inspection, Right } from './inspection.ts';

/**
 * What the rest of Guarita knows about a directory. Entries are known by their stable id
 * (`entryUUID` or `objectGUID`), and a DN is only where an entry was when it was read.
 *
 * Every call has a deadline and fails with a `DirectoryError`.
 */
export interface Directory {
  /** The accounts among `ids` that exist now, by id. */
  readAccounts(ids: string[]): Promise<Map<string, AccountEntry>>;
  findAccountsByLogin(login: string): Promise<AccountEntry[]>;
  findAccountsByEmail(addresses: string[]): Promise<AccountEntry[]>;
  /** The entries with any of these marks, wherever the service account may read. Few servers index the CPF. */
  findAnywhere(marks: Marks): Promise<AccountEntry[]>;
  /** Asks the server whether it would refuse each entry's right password, by id. It tries no bind. */
  readBars(entries: AccountEntry[]): Promise<Map<string, Bar>>;
  /** Pages of every account, or of those changed or locked since an instant. */
  scanAccounts(since?: Date, onOddity?: OnOddity): AsyncIterable<AccountEntry[]>;
  /** Pages of every group, or of those changed since an instant. */
  scanGroups(since?: Date, onOddity?: OnOddity): AsyncIterable<GroupEntry[]>;

  /** The ids, among `ids`, of the groups that still exist anywhere in the tree. It reads no members. */
  existingGroups(ids: string[]): Promise<Set<string>>;
  /** The group that has this DN now. */
  readGroupAt(dn: string): Promise<GroupEntry | undefined>;

  /** Pure: the gate that enforces `restriction` and is never more open than `found`. */
  restrictGate(found: Gate, restriction: Restriction): Gate;
  /** Writes, in one operation, the values of `gate` that differ from the entry's. */
  writeGate(entry: AccountEntry, gate: Gate): Promise<void>;
  /** Ends a lockout after wrong passwords. It succeeds if there is none, and opens no gate. */
  unlock(entry: AccountEntry): Promise<void>;

  /** Sets a password that a person chose. The directory's history and quality rules apply. */
  setPassword(entry: AccountEntry, password: string, replaces?: string): Promise<void>;
  /** Replaces the password with a random one, returned only so that it can be probed. */
  scramblePassword(entry: AccountEntry): Promise<string>;
  /** Sets or removes the must-change mark, as a new password also does. False if it was so already. */
  requirePasswordChange(entry: AccountEntry, required: boolean): Promise<boolean>;
  /** Binds as `dn` apart from the service account. An empty password is refused unsent. */
  tryBind(dn: string, password: string): Promise<BindResult>;
  /**
   * Pages of the binds that the server logged, from the cursor of an earlier page or from the start.
   * A bind may come twice, with one id. Null if no log is configured.
   */
  scanBinds: ((cursor: string | null) => AsyncIterable<BindLogPage>) | null;

  /** Creates an entry with no password and no group. */
  createAccount(account: NewAccount): Promise<void>;
  /** Writes the unit and the kind, and brings an archived entry back among the people. */
  placeAccount(entry: AccountEntry, place: Pick<NewAccount, 'unitCode' | 'kind'>): Promise<void>;
  /** Replaces the name, and adds a CPF to an entry that has none. The DN and the login stay. */
  correctAccount(
    entry: AccountEntry,
    values: { name: string | null; cpf: string | null },
  ): Promise<void>;
  /** Moves the entry under the base for cancelled entries, where it is still found by id and login. */
  archiveAccount(entry: AccountEntry): Promise<void>;
  deleteAccount(entry: AccountEntry): Promise<void>;

  /**
   * The groups that these entries are direct members of. If the server does not match a `suspected`
   * membership, that group is read whole and its members are compared by key.
   */
  readMemberships(entries: Named[], suspected?: Suspicion[]): Promise<Membership[]>;
  /** Every group that these entries reach: by name, by a rule or an attribute, and through other groups. */
  readReach(entries: Named[], suspected?: Suspicion[]): Promise<Reached[]>;
  /** Repeating it succeeds, and removing the last member keeps the group. */
  changeMembers(groupId: string, change: MemberChange): Promise<void>;

  /** Never fails: what cannot be measured says why. */
  inspect(): Promise<Inspection>;
  /** Tries each right that the service account needs, and changes nothing. */
  tryRights(): Promise<Right[]>;

  /** Each address by itself, without failover. */
  replicas: Replica[];
  /** Every write is refused. */
  isReadOnly: boolean;

  /** False from a failed attempt to reach the directory until one succeeds. Sends nothing. */
  seemsReachable(): boolean;
  ping(): Promise<void>;
  close(): Promise<void>;
}

export interface Marks {
  ids?: string[];
  dns?: string[];
  logins?: string[];
  cpfs?: string[];
}

/** `UNKNOWN` when the service account lacks the right to ask. */
export type Bar = 'REFUSES' | 'ADMITS' | 'UNKNOWN';

export interface Replica extends Pick<Directory, 'readAccounts' | 'ping'> {
  url: string;
}

/** Something in the tree that Guarita passed over, or had to choose about. */
export interface Oddity {
  dn: string;
  problem: 'NO_LOGIN' | 'NO_ID' | 'TOO_LONG' | 'REPEATED' | 'BAD_CPF' | 'REFERRAL';
  detail: string;
}

export type OnOddity = (oddity: Oddity) => void;

export interface AccountEntry {
  id: string;
  /** Plain UTF-8, as it goes on the wire. */
  dn: string;
  /** The key by which groups name this entry: the normal form of its DN. */
  dnKey: string;
  login: string;
  name: string;
  email: string | null;
  /** The further values of an entry that has several. */
  otherLogins: string[];
  otherEmails: string[];
  /** It is under neither the people base nor the base for cancelled entries. */
  isOutside: boolean;
  unitCode: string | null;
  /** The directory's word for the kind of account, such as `servidor`. */
  kind: string | null;
  employeeNumber: string | null;
  /** Eleven digits. */
  cpf: string | null;
  /** Guarita never changes it. */
  isProtected: boolean;
  gate: Gate;
  /** The gate is shut whatever the time, by Guarita or by another tool. */
  disabled: boolean;
  /** The directory's own expiry of the account. */
  expiresAt: Date | null;
  /** The end of the latest lockout after wrong passwords. It may be past. */
  lockedUntil: Date | null;
  /** Null also while Active Directory marks the password for a change. */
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
  /** The setting of privileged groups names it. */
  isPrivileged: boolean;
  /** A `dnKey` for each member named by DN, and a `loginKey` for each named by login. */
  memberKeys: string[];
  modifiedAt: Date | null;
}

export interface NewAccount {
  login: string;
  name: string;
  cpf: string | null;
  unitCode: string;
  kind: string;
}

/** An entry as groups can name it. A group has no login. Give an id again for each other name, with an empty `dn` for a login alone. */
export interface Named {
  id: string;
  dn: string;
  login?: string;
}

/** A membership that was seen earlier. Without `memberKey`, any name of the entry answers for it. */
export type Suspicion = Pick<Membership, 'entryId' | 'groupId'> & { memberKey?: string };

/** One way in which one entry belongs to one group. */
export interface Reached {
  entryId: string;
  groupId: string;
  groupName: string;
  groupDn: string;
  /** The setting of privileged groups names the group. */
  isPrivileged: boolean;
  /** Every account is in it: Active Directory's Domain Users, or a group that holds that one. */
  isFixed?: boolean;
  by: 'NAME' | 'NESTING' | 'RULE' | 'ATTRIBUTE';
  /** The value that names the entry, the inner group's name, the rule, or the entry's own attribute. */
  through: string;
}

/** One value of one group that names one entry. */
export interface Membership extends Omit<Reached, 'by' | 'through'> {
  attribute: string;
  value: string;
  /** As in `GroupEntry.memberKeys`. */
  memberKey: string;
  /** Spelt in a way that the server's own matching misses. */
  irregular: boolean;
}

export interface MemberChange {
  /** With null attributes, the entry is named in those of the group's classes. */
  add: { entry: AccountEntry; attributes: string[] | null }[];
  remove: Membership[];
}

export interface BindResult {
  accepted: boolean;
  /** The password was right and must be changed: it has expired, or was reset. It may be refused for that. */
  expired?: boolean;
  /** The server's result code and its own words, for the receipt. */
  diagnostic: string;
}

export interface BindLogPage {
  binds: LoggedBind[];
  /** Where to go on from, once these are stored. */
  cursor: string;
}

export interface LoggedBind {
  id: string;
  /** As typed, so it may hold a password. Match it to an account; never store or log it. */
  dn: string;
  /** By the directory's clock. */
  at: Date;
  /** `REFUSED` is a wrong name or password, a lockout or a block. `ERROR` judged no password. */
  outcome: 'ACCEPTED' | 'REFUSED' | 'ERROR';
  /** OpenLDAP logs only an address that the client itself declares. */
  address: string | null;
  /** Made by `tryBind`: a sign-in at the console, or a probe. */
  byGuarita: boolean;
}

export interface DirectorySettings {
  kind: 'openldap' | 'active-directory';
  /** One address, or those of several replicas, separated by commas. */
  url: string;
  /** On loopback too. Elsewhere, `ldap://` always starts TLS. */
  startTls?: boolean | undefined;
  bindDn: string;
  bindPassword: string;
  /** The authorities to trust, as PEM, in place of the system's. */
  ca?: string | undefined;
  /** An identity that may read password hashes, for their schemes' names. */
  auditor?: { dn: string; password: string } | undefined;
  peopleDn: string;
  groupsDn: string;
  /** They narrow what a sync takes for an account and for a group (RFC 4515). */
  peopleFilter?: string | undefined;
  groupsFilter?: string | undefined;
  /** The unit is this many names below the people base in the DN, and not in an attribute. */
  unitDnLevel?: number | undefined;
  /** These entries, and all under them, are never changed. */
  protectedDns?: string[] | undefined;
  readOnly?: boolean | undefined;
  /** DNs, and `administrators` for Active Directory's own administrative groups. */
  privilegedGroups?: string[] | undefined;
  /** Where new entries go, which may name `{unit}`, and their object classes. */
  newPeopleDn: string;
  newPeopleClasses: string[];
  cancelledDn?: string | undefined;
  /** The default password policy, read for its lockout duration. Without it: 30 minutes. */
  policyDn?: string | undefined;
  /** The suffix of the server's log of binds. */
  accesslogDn?: string | undefined;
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
