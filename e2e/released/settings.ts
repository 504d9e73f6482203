interface Setting {
  /** Values that it accepts, each with a meaning of its own. For a range, both ends. */
  accepts: string[];
  byDefault?: string;
  /** Its default in Active Directory, where that differs. */
  inActiveDirectory?: string;
  /** Other settings that it needs. */
  beside?: Record<string, string>;
}

const key = (letter: string) => `${letter.repeat(42)}A=`;
const pem = (label: string, body = 'AAAA') =>
  `-----BEGIN ${label}-----\n${body}\n-----END ${label}-----`;
const range = (min: number, max: number, byDefault: number): Setting => ({
  accepts: [String(min), String(max)],
  byDefault: String(byDefault),
});
const oneOf = (byDefault: string, ...others: string[]): Setting => ({
  accepts: [byDefault, ...others],
  byDefault,
});
const attribute = (byDefault: string, inActiveDirectory = byDefault): Setting => ({
  accepts: ['description', 'x-Attribute2'],
  byDefault,
  inActiveDirectory,
});
const DN: Setting = { accepts: ['ou=Usuários,dc=example', 'CN=Silva\\, Ana,DC=example'] };
const FILTER: Setting = { accepts: ['(!(ou=Teste))', '(&(cn=a*)(|(ou=b)(ou=c)))'] };

/** All that the release demanded. */
export const REQUIRED = {
  DATABASE_URL: 'postgres://guarita@db.example/guarita',
  ENCRYPTION_KEY: key('A'),
  LDAP_URL: 'ldaps://ldap.example',
  LDAP_BIND_DN: 'cn=guarita,dc=example',
  LDAP_BIND_PASSWORD: 'secret',
  LDAP_PEOPLE_DN: 'ou=people,dc=example',
  LDAP_GROUPS_DN: 'ou=groups,dc=example',
  SMTP_URL: 'smtp://mail.example',
  MAIL_FROM: 'guarita@mail.example',
  PUBLIC_URL: 'https://guarita.example',
};

/** Every released setting, without its `GUARITA_` prefix. */
export const SETTINGS: Record<string, Setting> = {
  DATABASE_URL: { accepts: ['postgres://a:b@db.example/c', 'postgresql://db.example:5433/c'] },
  REDIS_URL: { accepts: ['redis://redis.example', 'rediss://:secret@redis.example:6380/1'] },
  ENCRYPTION_KEY: { accepts: [key('B'), key('+')] },
  PREVIOUS_ENCRYPTION_KEYS: { accepts: [key('B'), `${key('B')},${key('C')}`] },

  LDAP_KIND: oneOf('openldap', 'active-directory'),
  LDAP_URL: { accepts: ['ldap://a.example', 'ldaps://a.example:636, ldap://b.example'] },
  LDAP_START_TLS: oneOf('false', 'true'),
  LDAP_CA: { accepts: [pem('CERTIFICATE')] },
  LDAP_BIND_DN: DN,
  LDAP_BIND_PASSWORD: { accepts: ['x', 'Ação com espaços'] },
  LDAP_PEOPLE_DN: DN,
  LDAP_PEOPLE_FILTER: FILTER,
  LDAP_GROUPS_DN: DN,
  LDAP_GROUPS_FILTER: FILTER,
  LDAP_NEW_PEOPLE_DN: {
    accepts: ['ou=new,ou=people,dc=example', 'ou={unit},ou=people,dc=example'],
    byDefault: REQUIRED.LDAP_PEOPLE_DN,
  },
  LDAP_NEW_PEOPLE_CLASSES: {
    accepts: ['person', 'person, posixAccount'],
    byDefault: 'inetOrgPerson,brPerson',
    inActiveDirectory: 'user',
  },
  LDAP_CANCELLED_DN: DN,
  LDAP_PROTECTED_DNS: { accepts: ['cn=a,dc=example', 'cn=a,dc=example; ou=b,dc=example'] },
  LDAP_READ_ONLY: oneOf('false', 'true'),
  LDAP_POLICY_DN: DN,
  LDAP_ACCESSLOG_DN: { accepts: ['cn=accesslog'] },
  LDAP_AUDIT_DN: DN,
  LDAP_AUDIT_PASSWORD: { accepts: ['x'], beside: { LDAP_AUDIT_DN: 'cn=audit,dc=example' } },
  LDAP_TIMEOUT_MS: range(100, 120_000, 5000),
  LDAP_LOGIN_ATTRIBUTE: attribute('uid', 'sAMAccountName'),
  LDAP_NAME_ATTRIBUTE: attribute('cn', 'displayName'),
  LDAP_EMAIL_ATTRIBUTE: attribute('mail'),
  LDAP_UNIT_ATTRIBUTE: attribute('ou', 'department'),
  LDAP_UNIT_DN_LEVEL: {
    ...range(0, 9, 0),
    beside: { LDAP_NEW_PEOPLE_DN: 'ou={unit},ou=people,dc=example' },
  },
  LDAP_KIND_ATTRIBUTE: attribute('employeeType'),
  LDAP_EMPLOYEE_NUMBER_ATTRIBUTE: attribute('employeeNumber', 'employeeID'),
  LDAP_CPF_ATTRIBUTE: attribute('brPersonCPF', 'serialNumber'),

  SMTP_URL: { accepts: ['smtp://mail.example:25', 'smtps://user:secret@mail.example'] },
  MAIL_FROM: { accepts: ['a@mail.example', 'Guarita <a@mail.example>'] },

  PUBLIC_URL: { accepts: ['https://a.example/', 'http://127.0.0.1:4000', 'http://localhost'] },
  TLS_CERT: {
    accepts: [pem('CERTIFICATE', 'BBBB')],
    beside: { TLS_CERT: pem('CERTIFICATE'), TLS_KEY: pem('PRIVATE KEY') },
  },
  TLS_KEY: {
    accepts: [pem('RSA PRIVATE KEY'), pem('PRIVATE KEY', 'BBBB')],
    beside: { TLS_CERT: pem('CERTIFICATE'), TLS_KEY: pem('PRIVATE KEY') },
  },
  METRICS_TOKEN: { accepts: ['x'] },
  HOST: oneOf('127.0.0.1', '0.0.0.0', '::'),
  PORT: range(1, 65_535, 4000),
  TRUSTED_PROXIES: { accepts: ['192.0.2.1', '192.0.2.0/24, ::1,2001:db8::/32'] },
  REQUESTS_PER_LOGIN: range(1, 1e9, 6000),
  REQUESTS_PER_ADDRESS: range(1, 1e9, 1200),

  LOGIN_IDLE_MINUTES: range(1, 480, 30),
  LOGIN_MAX_HOURS: range(1, 24, 10),
  RECOVERY_CODE_MINUTES: range(5, 4320, 60),
  FAILED_ATTEMPT_DAYS: range(366, 3660, 400),
  RETENTION_DAYS: range(366, 36_600, 1827),
  DEPARTURE_FINAL_DAYS: range(1, 365, 30),
  CANCELLED_ENTRIES: {
    ...oneOf('keep', 'move', 'delete'),
    beside: { LDAP_CANCELLED_DN: 'ou=cancelled,dc=example' },
  },
  LOG_LEVEL: oneOf('info', 'debug', 'warn', 'error', 'silent'),
};
