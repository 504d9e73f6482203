import { Duration, type DurationLike } from 'luxon';
import { TOTP } from 'otpauth';
import { startHttp } from '../../server/http/app.ts';
import { runWorkers } from '../../server/run-workers.ts';
import { sandboxEnvironment } from '../../server/sandbox/environment.ts';
import { startInbox } from '../../server/sandbox/inbox.ts';
import type { OpenLdap } from '../../server/sandbox/openldap.ts';
import { freePort } from '../../server/sandbox/ports.ts';
import { openServices } from '../../server/services.ts';
import { readSettings } from '../../server/settings.ts';
import { apiClient, SIGN_IN } from '../support/api.ts';
import type { Defer } from '../support/installation.ts';

export type Site = Awaited<ReturnType<typeof openSite>>;

export interface Login {
  login: string;
  password: string;
  totpSecret?: string;
}

/** The settings for a database and a directory that already exist. */
export async function environmentOf(
  defer: Defer,
  databaseUrl: string,
  ldap: OpenLdap,
  encryptionKey: string,
) {
  const inbox = await startInbox();
  defer(inbox.stop);
  const parts = { databaseUrl, directory: ldap.settings, smtpUrl: inbox.url, encryptionKey };
  return {
    ...sandboxEnvironment({ ...parts, port: await freePort() }),
    GUARITA_LOG_LEVEL: 'error',
  };
}

/** A web server whose clock starts at `startAt`. The workers wait until they are asked for. */
export async function openSite(defer: Defer, env: Record<string, string>, startAt: string) {
  let aheadMs = Date.parse(startAt) - Date.now();
  const clock = {
    now: () => new Date(Date.now() + aheadMs),
    advance: (by: DurationLike) => void (aheadMs += Duration.fromDurationLike(by).toMillis()),
  };
  const settings = readSettings(env);
  const url = settings.policy.publicUrl;
  const services = await openServices(settings, clock);
  defer(services.close);
  defer(await startHttp(services, settings));

  let stopWorkers: (() => Promise<void>) | undefined;
  const workers = {
    start: async () => void (stopWorkers ??= await runWorkers(settings, clock)),
    async stop() {
      await stopWorkers?.();
      stopWorkers = undefined;
    },
  };
  defer(workers.stop);

  /** A code that was never used: the clock moves to the next step. */
  function codeOf(secret: string) {
    clock.advance({ seconds: 30 });
    return new TOTP({ secret }).generate({ timestamp: clock.now().getTime() });
  }

  async function signIn({ login, password, totpSecret }: Login) {
    const api = apiClient(url);
    await api.send(SIGN_IN, { login, password, code: totpSecret && codeOf(totpSecret) });
    return api;
  }

  return { url, clock, services, workers, codeOf, signIn };
}
