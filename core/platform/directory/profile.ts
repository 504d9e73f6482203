import type { AccountEntry, Directory, GroupEntry, Named, OnOddity, Reached } from './directory.ts';
import type { Inspection, Right } from './inspection.ts';
import type { Filter } from './ldap/filter.ts';
import type { Search } from './ldap/requests.ts';
import type { Row } from './ldap/row.ts';
import type { ServiceAccount } from './ldap/service-account.ts';

/** All that differs from one make of directory to another. */
export interface Profile extends Pick<
  Directory,
  | 'restrictGate'
  | 'writeGate'
  | 'readBars'
  | 'unlock'
  | 'setPassword'
  | 'scramblePassword'
  | 'requirePasswordChange'
  | 'createAccount'
  | 'placeAccount'
  | 'correctAccount'
  | 'archiveAccount'
  | 'deleteAccount'
  | 'readMemberships'
  | 'changeMembers'
  | 'scanBinds'
> {
  accounts: EntryKind<AccountEntry>;
  groups: EntryKind<GroupEntry>;
  /**
   * False if the server always accepts an anonymous bind, even when that can read only its root
   * entry.
   */
  canRefuseAnonymousBind: boolean;
  /** The groups that hold these entries without naming them. */
  readImpliedGroups(entries: Named[]): Promise<Reached[]>;
  readPolicies(): Promise<Inspection['policies']>;
  readHashSchemes(auditor: ServiceAccount | undefined): Promise<Inspection['hashSchemes']>;
  tryWrites(): Promise<Right[]>;
  hasId(id: string): Filter;
  /** Searches all of the tree that the service account may read. */
  searchAnywhere(search: Omit<Search, 'base' | 'scope'>): Promise<Row[]>;
}

/** How to find and read one kind of entry. */
export interface EntryKind<Entry> {
  base: string;
  filter: Filter;
  attributes: string[];
  changedSince(since: Date): Filter;
  read(rows: Row[], report?: OnOddity): Promise<Entry[]>;
}
