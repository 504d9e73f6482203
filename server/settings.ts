import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { createSigner, type Signer } from '../core/platform/audit/signature.ts';
import type { Policy } from '../core/platform/context.ts';
import type { DirectorySettings } from '../core/platform/directory/directory.ts';
import { isLoopback } from '../core/platform/directory/ldap/transport.ts';
import { DIRECTORY_VARIABLES, directorySettings } from './directory-settings.ts';
import type { RateLimits } from './http/admit.ts';
import {
  listed,
  parse,
  pem,
  refuseSettings,
  text,
  url,
  whole,
  type Environment,
} from './variables.ts';

const KEY = /^[A-Za-z\d+/]{43}=$/;
// A range of /0 would believe everyone, and Express refuses it.
const PROXY = z
  .union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()])
  .refine((each) => !each.endsWith('/0'));

/** Each is read from the variable `GUARITA_` + its name. docs/settings.md is generated from here. */
export const VARIABLES = z.object({
  DATABASE_URL: url(
    ['postgres:', 'postgresql:'],
    'The PostgreSQL database, as `postgres://user:password@host/name`.',
  ),
  REDIS_URL: url(
    ['redis:', 'rediss:'],
    'Puts the queues in Redis. Without it they are in PostgreSQL.',
  ).optional(),
  ENCRYPTION_KEY: text(
    '32 random bytes in Base64, from `openssl rand -base64 32`. It protects second factors and one-time codes, and signs the audit trail: keep it apart from database backups.',
  ).regex(KEY, 'must be 32 bytes in Base64: run `openssl rand -base64 32`'),
  PREVIOUS_ENCRYPTION_KEYS: text(
    'Keys that it replaced, separated by commas. What they protect still opens.',
  )
    .refine(
      (list) => listed(list).every((key) => KEY.test(key)),
      'must be keys of 32 bytes in Base64',
    )
    .optional(),

  ...DIRECTORY_VARIABLES.shape,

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
    'Where people open the console. It is `https:`, except on loopback (Art. 15).',
  ).refine(
    (value) =>
      !URL.canParse(value) || value.startsWith('https:') || isLoopback(new URL(value).hostname),
    'must start with https://, except on loopback',
  ),
  TLS_CERT: pem(
    'CERTIFICATE',
    'With a certificate chain, as PEM, `guarita serve` speaks HTTPS itself.',
  ).optional(),
  TLS_KEY: pem('PRIVATE KEY', 'Its key, as PEM.').optional(),
  METRICS_TOKEN: text('With it, `/metrics` asks for this bearer token.').optional(),
  HOST: text('The address that `guarita serve` listens on.').default('127.0.0.1'),
  PORT: whole(1, 65_535, 4000, 'Its port.'),
  TRUSTED_PROXIES: text(
    'Addresses or CIDR ranges, separated by commas, whose `X-Forwarded-For` and `X-Forwarded-Proto` are believed.',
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

/** The present encryption key, and those that it replaced. */
export type Keys = [present: Buffer, earlier: Buffer[]];

export interface Settings {
  databaseUrl: string;
  redisUrl: string | undefined;
  keys: Keys;
  directory: DirectorySettings;
  mail: { url: string; from: string };
  http: {
    host: string;
    port: number;
    tls: { cert: string; key: string } | undefined;
    metricsToken: string | undefined;
    clientDir: string;
    trustedProxies: string[];
    rateLimits: RateLimits;
  };
  policy: Policy;
  logLevel: string;
}

/** For the commands that need nothing else. */
export function readDatabaseUrl(env: Environment): string {
  return parse(VARIABLES.pick({ DATABASE_URL: true }), env).DATABASE_URL;
}

const KEY_VARIABLES = VARIABLES.pick({ ENCRYPTION_KEY: true, PREVIOUS_ENCRYPTION_KEYS: true });

function keysOf(values: z.output<typeof KEY_VARIABLES>): Keys {
  const decode = (key: string): Buffer => Buffer.from(key, 'base64');
  return [decode(values.ENCRYPTION_KEY), listed(values.PREVIOUS_ENCRYPTION_KEYS).map(decode)];
}

export function readSigner(env: Environment): Signer {
  return createSigner(...keysOf(parse(KEY_VARIABLES, env)));
}

export function readSettings(env: Environment): Settings {
  const values = parse(VARIABLES, env);
  const { TLS_CERT: cert, TLS_KEY: key } = values;
  if (values.CANCELLED_ENTRIES === 'move' && !values.LDAP_CANCELLED_DN) {
    refuseSettings([
      'GUARITA_LDAP_CANCELLED_DN is required, since GUARITA_CANCELLED_ENTRIES is move',
    ]);
  }
  if (!cert !== !key) refuseSettings(['GUARITA_TLS_CERT and GUARITA_TLS_KEY go together']);
  return {
    databaseUrl: values.DATABASE_URL,
    redisUrl: values.REDIS_URL,
    keys: keysOf(values),
    directory: directorySettings(values),
    mail: { url: values.SMTP_URL, from: values.MAIL_FROM },
    http: {
      host: values.HOST,
      port: values.PORT,
      tls: cert && key ? { cert, key } : undefined,
      metricsToken: values.METRICS_TOKEN,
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
