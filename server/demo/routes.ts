import express, { Router } from 'express';
import { openSession } from '../../core/credentials/sign-in/sessions.ts';
import { mayBeSignedIn } from '../../core/identity/accounts/account.ts';
import { findByLogin } from '../../core/identity/accounts/refresh.ts';
import { commit } from '../../core/platform/commit.ts';
import type { Services } from '../../core/platform/context.ts';
import { anonymous } from '../../core/platform/permissions/actor.ts';
import { skipPermissionCheck } from '../../core/platform/permissions/permit.ts';
import type { DemoExtras } from '../http/app.ts';
import { loginCookie } from '../http/login-cookie.ts';
import { languageOf } from '../http/refuse.ts';
import type { Inbox } from '../sandbox/inbox.ts';
import { roleOf, type Operators } from './cast.ts';
import { PERSONA_ROLES, PORTAL_PERSONA } from './population.ts';

const BARRED = {
  pt: 'A conta desta persona está bloqueada. Entre como Segurança da Informação para recuperá-la.',
  en: 'This persona’s account is blocked. Sign in as Information Security to recover it.',
};

const LOOPBACK_NAMES = ['127.0.0.1', 'localhost', '[::1]'];

/** One-click sign-in and the inbox. `guarita serve` never loads this file. */
export function demoExtras(services: Services, operators: Operators, inbox: Inbox): DemoExtras {
  const routes = Router();
  // A page elsewhere could otherwise reach these by pointing its own name at loopback.
  routes.use(({ hostname }, _response, next) =>
    next(LOOPBACK_NAMES.includes(hostname) ? undefined : 'router'),
  );
  const { login, password } = PORTAL_PERSONA;
  routes.get('/personas', async (_request, response) => {
    // The smallest demo holds only the operators.
    const hasPortalPersona = !!(await findByLogin(services, login));
    const noRole = hasPortalPersona ? [{ role: null, unitCode: null, login, password }] : [];
    response.json([...PERSONA_ROLES.map(roleOf), ...noRole]);
  });
  routes.get('/inbox', (_request, response) => void response.json(inbox.messages()));

  routes.post('/sign-in', express.json(), async (request, response) => {
    const { role } = (request.body ?? {}) as { role?: string | null };
    const persona = PERSONA_ROLES.find((each) => roleOf(each).role === role);
    const chosen = role === null ? login : persona && operators[persona].login;
    const account = chosen && (await findByLogin(services, chosen));
    if (!account || !mayBeSignedIn(account)) {
      response.status(403).json({ message: BARRED[languageOf(request)] });
      return;
    }
    const permit = skipPermissionCheck({ ...services, actor: anonymous(request.ip ?? null) });
    const token = await commit(permit, (change) => openSession(change, account, !!persona));
    loginCookie(services.policy.publicUrl).write(response, token);
    response.json({});
  });
  return { routes, head: '<meta name="guarita-demo" content="true">' };
}
