/** What a directory's own settings are. Measuring them changes nothing. */
export interface Inspection {
  /** The TLS version of Guarita's connection, or null if it is in the clear. */
  encryption: Measured<string | null>;
  anonymousBind: Measured<boolean>;
  anonymousSearch: Measured<boolean>;
  /** Each password policy that covers some account. */
  policies: Measured<DirectoryPolicy[]>;
  hashSchemes: Measured<HashScheme[]>;
}

/** A value, or why it could not be had. */
export type Measured<Value> = { value: Value } | { unmeasured: Unmeasured; diagnostic?: string };

export type Unmeasured =
  'FAILED' | 'NO_POLICY_SETTING' | 'NO_AUDIT_IDENTITY' | 'HASHES_HIDDEN' | 'NOT_ON_THIS_DIRECTORY';

/** In each figure, 0 means that the policy sets no such limit. */
export interface DirectoryPolicy {
  dn: string;
  minLength: number;
  history: number;
  maxAgeDays: number;
  lockoutThreshold: number;
  /** With 0, a lockout lasts until someone ends it. */
  lockoutMinutes: number;
}

/** Only the scheme's name is kept, never a hash. */
export interface HashScheme {
  name: string;
  accounts: number;
  /** Salted, and SHA-256 or better (Art. 14 III to V). */
  sound: boolean;
}

/** What the service account must be able to do. */
export type RightName =
  | 'READ_ACCOUNTS'
  | 'READ_GROUPS'
  | 'READ_BIND_LOG'
  | 'BLOCK'
  | 'SET_PASSWORD'
  | 'UNLOCK'
  | 'REQUIRE_CHANGE'
  | 'PLACE'
  | 'CORRECT'
  | 'CREATE'
  | 'CHANGE_GROUPS';

export interface Right {
  name: RightName;
  /** Null if it could not be tried. */
  granted: boolean | null;
  detail: string;
}
