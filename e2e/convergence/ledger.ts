export type HoldKind = 'SUSPENSION' | 'COMPROMISE' | 'DEPARTURE';

/** An entry that the test made, with the password that it last gave it and that password's hash. */
export interface Entry {
  dn: string;
  login: string;
  password: string;
  hash: string;
}

/** What the test did to one person. It says whose an entry or a name is, and never what access it has. */
export interface Someone {
  id: string;
  name: string;
  cpf: string | undefined;
  entry: Entry;
  /** The entry's attributes at its deletion. Null while it exists. */
  deleted: Record<string, string[]> | null;
  /** A second entry with their CPF. */
  twin: Entry | null;
  /** Every DN and login that they have had and nobody else has taken. */
  names: Set<string>;
  /** Their entry has changed since Guarita last read the directory. */
  isUnseen: boolean;
  holds: Set<HoldKind>;
  departureId: string;
}

export interface TrackedGroup {
  dn: string;
  attribute: 'member' | 'memberUid';
  /** Its members at its deletion. Null while it exists. */
  deleted: string[] | null;
}

/** READ and OPERATE are managed, TEAM is nested in READ, and UNIX names people by login. */
export type GroupName = 'READ' | 'OPERATE' | 'TEAM' | 'UNIX';

export interface Ledger {
  people: Someone[];
  /** Different people, who were given a name that someone else once had. */
  strangers: Entry[];
  groups: Record<GroupName, TrackedGroup>;
}

export const rdnOf = (dn: string) => dn.slice(0, dn.indexOf(','));
export const parentOf = (dn: string) => dn.slice(dn.indexOf(',') + 1);
export const nameIn = (dn: string) => rdnOf(dn).replace(/^\w+=/, '');
