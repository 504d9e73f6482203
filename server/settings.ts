import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { createSigner, type Signer } from '../core/audit/signature.ts';
import type { Policy } from '../core/context.ts';
import type { DirectorySettings } from '../core/directory/directory.ts';
import { parseDn } from '../core/directory/dn.ts';
import type { RateLimits } from './http/guards.ts';
import { CommandError } from './cli/command-error.ts';

const text = (help: string) => z.string({ error: 'is required' }).describe(help);
const url = (schemes: string[], help: string) =>
  text(help).refine((value) => URL.canParse(value) && schemes.includes(new URL(value).protocol), {
    error: `must be an address that starts with ${schemes.map((each) => `${each}//`).join(' or ')}`,
  });
const dn = (help: string) =>
  text(help).refine(parseDn, 'must be a DN, such as ou=people,dc=example');
const whole = (min: number, max: number, fallback: number, help: string) => {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce
    .number(error)
    .int(error)
    .min(min, error)
    .max(max, error)
    .default(fallback)
    .describe(help);
};
const attribute = (fallback: string, what: string) =>
  text(`The attribute that holds ${what}.`)
    .regex(/^[a-z][a-z\d-]*$/i, 'must be an attribute name')
    .default(fallback);
const listed = (list = '') => list.split(/[\s,]+/).filter(Boolean);
// A range of /0 would believe everyone, and Express refuses it.
const PROXY = z
  .union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()])
  .refine((each) => !each.endsWith('/0'));

/** Each is read from the variable `GUARITA_` + its name. docs/settings.md is generated from here. */
export const VARIABLES = z.object({
  DATABASE_URL: url(
    ['postgres:', 'postgresql:'],
    'The PostgreSQL database, as `postgres://user:password@host/name`. It also holds the queues.',
  ),
  ENCRYPTION_KEY: text(
    '32 random bytes in Base64, from `openssl rand -base64 32`. It protects second factors and one-time codes, and signs the audit trail: keep it apart from database backups.',
  ).regex(/^[A-Za-z\d+/]{43}=$/, 'must be 32 bytes in Base64: run `openssl rand -base64 32`'),

  LDAP_URL: url(['ldap:', 'ldaps:'], 'The directory, as `ldaps://host` or `ldap://host`.'),
  LDAP_BIND_DN: dn('The service account.'),
  LDAP_BIND_PASSWORD: text('Its password.'),
  LDAP_PEOPLE_DN: dn('Accounts are searched at any depth under this entry.'),
  LDAP_GROUPS_DN: dn('Groups are searched at any depth under this entry.'),
  LDAP_NEW_PEOPLE_DN: dn(
    'Where registered people’s entries are created: the people base, unless this names an entry under it.',
  ).optional(),
  LDAP_NEW_PEOPLE_CLASSES: text(
    'Their object classes, separated by commas. One must allow the CPF attribute.',
  ).default('inetOrgPerson,brPerson'),
  LDAP_CANCELLED_DN: dn(
    'Where cancelled entries go when `GUARITA_CANCELLED_ENTRIES` is `move`.',
  ).optional(),
  LDAP_POLICY_DN: dn('The default password policy, read for its lockout duration.').optional(),
  LDAP_ACCESSLOG_DN: dn(
    'The suffix of the `accesslog` database, such as `cn=accesslog`. Without it, only the failed attempts made at Guarita are recorded.',
  ).optional(),
  LDAP_AUDIT_DN: dn(
    'An identity that may read `userPassword`. Guarita keeps only the name of each hash scheme (Art. 14).',
  ).optional(),
  LDAP_AUDIT_PASSWORD: text('Its password.').optional(),
  LDAP_CA: text(
    'The authorities that sign the directory’s certificate, as PEM. Without it, those that Node.js trusts.',
  )
    .includes('-----BEGIN CERTIFICATE-----', { error: 'must hold a certificate in PEM' })
    .optional(),
  LDAP_TIMEOUT_MS: whole(100, 120_000, 5000, 'The deadline of each call to the directory.'),
  LDAP_LOGIN_ATTRIBUTE: attribute('uid', 'the login'),
  LDAP_NAME_ATTRIBUTE: attribute('cn', 'the full name'),
  LDAP_EMAIL_ATTRIBUTE: attribute('mail', 'the e-mail address'),
  LDAP_UNIT_ATTRIBUTE: attribute('ou', 'the unit’s code'),
  LDAP_KIND_ATTRIBUTE: attribute('employeeType', 'the kind of account'),
  LDAP_EMPLOYEE_NUMBER_ATTRIBUTE: attribute('employeeNumber', 'the matrícula'),
  LDAP_CPF_ATTRIBUTE: attribute('brPersonCPF', 'the CPF'),

  SMTP_URL: url(
    ['smtp:', 'smtps:'],
    'The mail server, as `smtp://` or `smtps://`, with any user and password in the address.',
  ),
  MAIL_FROM: text('The sender of Guarita’s mail.').regex(
    /^[^\r\n]+@[^\r\n]+$/,
    'must be an e-mail address',
  ),

  PUBLIC_URL: url(
    ['https:', 'http:'],
    'Where people open the console. With `https:`, the cookie is Secure.',
  ),
  HOST: text('The address that `guarita serve` listens on.').default('127.0.0.1'),
  PORT: whole(1, 65_535, 4000, 'Its port.'),
  TRUSTED_PROXIES: text(
    'Addresses or CIDR ranges, separated by commas, whose `X-Forwarded-For` is believed.',
  )
    .refine(
      (list) => listed(list).every((each) => PROXY.safeParse(each).success),
      'must be addresses or CIDR ranges, separated by commas',
    )
    .optional(),
  REQUESTS_PER_LOGIN: whole(1, 1e9, 6000, 'Requests a minute for one person, on each server.'),
  REQUESTS_PER_ADDRESS: whole(
    1,
    1e9,
    1200,
    'Requests a minute from one address before sign-in, on each server.',
  ),

  LOGIN_IDLE_MINUTES: whole(1, 480, 30, 'A login ends after this long without a request.'),
  LOGIN_MAX_HOURS: whole(1, 24, 10, 'A login ends this long after it began.'),
  RECOVERY_CODE_MINUTES: whole(5, 4320, 60, 'How long a recovery code lasts.'),
  FAILED_ATTEMPT_DAYS: whole(
    366,
    3660,
    400,
    'How long failed attempts are kept. Art. 10 demands a year, which may be a leap year.',
  ),
  RETENTION_DAYS: whole(
    366,
    36_600,
    1827,
    'How long after a cancellation is final its personal data must be kept. Then security may erase it.',
  ),
  DEPARTURE_FINAL_DAYS: whole(
    1,
    365,
    30,
    'A cancellation that helpdesk neither confirms nor reverses becomes final after this long.',
  ),
  CANCELLED_ENTRIES: z
    .enum(['keep', 'move', 'delete'], 'must be keep, move or delete')
    .default('keep')
    .describe(
      'What becomes of the disabled entry once its cancellation is final: `keep`, `move` or `delete`.',
    ),
  LOG_LEVEL: z
    .enum(
      ['debug', 'info', 'warn', 'error', 'silent'],
      'must be debug, info, warn, error or silent',
    )
    .default('info')
    .describe(
      '`debug`, `info`, `warn`, `error` or `silent`. Logs are JSON lines on standard error.',
    ),
});

export type Environment = Record<string, string | undefined>;

export interface Settings {
  databaseUrl: string;
  encryptionKey: Buffer;
  directory: DirectorySettings;
  mail: { url: string; from: string };
  http: {
    host: string;
    port: number;
    clientDir: string;
    trustedProxies: string[];
    rateLimits: RateLimits;
  };
  policy: Policy;
  logLevel: string;
}

/** Names every variable at fault, and never repeats a value. An empty one counts as unset. */
function parse<Schema extends z.ZodObject>(schema: Schema, env: Environment): z.output<Schema> {
  const names = Object.keys(schema.shape);
  const result = schema.safeParse(
    Object.fromEntries(names.map((name) => [name, env[`GUARITA_${name}`] || undefined])),
  );
  if (result.success) return result.data;
  const lines = result.error.issues.map(
    ({ path, message }) => `  GUARITA_${path.join()} ${message}`,
  );
  throw new CommandError(['These settings need attention:', ...new Set(lines)].join('\n'));
}

/** For the commands that need nothing else. */
export function readDatabaseUrl(env: Environment): string {
  return parse(VARIABLES.pick({ DATABASE_URL: true }), env).DATABASE_URL;
}

export function readSigner(env: Environment): Signer {
  const { ENCRYPTION_KEY } = parse(VARIABLES.pick({ ENCRYPTION_KEY: true }), env);
  return createSigner(Buffer.from(ENCRYPTION_KEY, 'base64'));
}

export function readSettings(env: Environment): Settings {
  const values = parse(VARIABLES, env);
  if (values.CANCELLED_ENTRIES === 'move' && !values.LDAP_CANCELLED_DN) {
    throw new CommandError(
      'GUARITA_CANCELLED_ENTRIES is move, so GUARITA_LDAP_CANCELLED_DN is required.',
    );
  }
  return {
    databaseUrl: values.DATABASE_URL,
    encryptionKey: Buffer.from(values.ENCRYPTION_KEY, 'base64'),
    directory: {
      url: values.LDAP_URL,
      bindDn: values.LDAP_BIND_DN,
      bindPassword: values.LDAP_BIND_PASSWORD,
      ca: values.LDAP_CA,
      auditor: values.LDAP_AUDIT_DN
        ? { dn: values.LDAP_AUDIT_DN, password: values.LDAP_AUDIT_PASSWORD ?? '' }
        : undefined,
      peopleDn: values.LDAP_PEOPLE_DN,
      groupsDn: values.LDAP_GROUPS_DN,
      newPeopleDn: values.LDAP_NEW_PEOPLE_DN ?? values.LDAP_PEOPLE_DN,
      newPeopleClasses: values.LDAP_NEW_PEOPLE_CLASSES.split(/\s*,\s*/),
      cancelledDn: values.LDAP_CANCELLED_DN,
      policyDn: values.LDAP_POLICY_DN,
      accesslogDn: values.LDAP_ACCESSLOG_DN,
      timeoutMs: values.LDAP_TIMEOUT_MS,
      attributes: {
        login: values.LDAP_LOGIN_ATTRIBUTE,
        name: values.LDAP_NAME_ATTRIBUTE,
        email: values.LDAP_EMAIL_ATTRIBUTE,
        unit: values.LDAP_UNIT_ATTRIBUTE,
        kind: values.LDAP_KIND_ATTRIBUTE,
        employeeNumber: values.LDAP_EMPLOYEE_NUMBER_ATTRIBUTE,
        cpf: values.LDAP_CPF_ATTRIBUTE,
      },
    },
    mail: { url: values.SMTP_URL, from: values.MAIL_FROM },
    http: {
      host: values.HOST,
      port: values.PORT,
      clientDir: builtClient(),
      trustedProxies: listed(values.TRUSTED_PROXIES),
      rateLimits: { perLogin: values.REQUESTS_PER_LOGIN, perAddress: values.REQUESTS_PER_ADDRESS },
    },
    policy: {
      publicUrl: values.PUBLIC_URL.replace(/\/+$/, ''),
      loginIdleMinutes: values.LOGIN_IDLE_MINUTES,
      loginMaxHours: values.LOGIN_MAX_HOURS,
      recoveryCodeMinutes: values.RECOVERY_CODE_MINUTES,
      failedAttemptDays: values.FAILED_ATTEMPT_DAYS,
      retentionDays: values.RETENTION_DAYS,
      departureFinalDays: values.DEPARTURE_FINAL_DAYS,
      cancelledEntries: values.CANCELLED_ENTRIES,
    },
    logLevel: values.LOG_LEVEL,
  };
}

/** dist/client, whether this file runs from dist/ or from its source. */
function builtClient(): string {
  const fromSource = import.meta.url.endsWith('.ts');
  return fileURLToPath(new URL(fromSource ? '../dist/client' : '../client', import.meta.url));
}
