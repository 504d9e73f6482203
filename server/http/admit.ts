import type { RequestHandler } from 'express';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { authenticate } from '../../core/credentials/sign-in/sessions.ts';
import { authenticateToken } from '../../core/identity/api-tokens/tokens.ts';
import type { Services } from '../../core/platform/context.ts';
import { anonymous } from '../../core/platform/permissions/actor.ts';
import type { Charge } from './batch.ts';
import type { LoginCookie } from './login-cookie.ts';
import type { Owners } from './owners.ts';
import { refuse } from './refuse.ts';

export interface RateLimits {
  perLogin: number;
  /** Before sign-in. A whole unit may share one address. */
  perAddress: number;
}

/**
 * Counts the request, and only then authenticates it. An operator has a budget of their own each
 * minute, which anonymous callers at the same address cannot use up.
 */
export function admit(
  services: Services,
  owners: Owners,
  cookie: LoginCookie,
  { perLogin, perAddress }: RateLimits,
): RequestHandler {
  const logins = new RateLimiterMemory({ points: perLogin, duration: 60 });
  const addresses = new RateLimiterMemory({ points: perAddress, duration: 60 });
  return async (request, response, next) => {
    response.set('Cache-Control', 'no-store');
    const address = request.ip?.replace(/^::ffff:(?=.*\.)/, '') ?? null;
    const [, bearer] = /^Bearer (\S+)$/i.exec(request.get('Authorization') ?? '') ?? [];
    const secret = bearer ?? cookie.read(request);
    // If the look-up fails, the request counts against its address and is authenticated all the same.
    const owner = secret ? await owners.of(secret).catch(() => undefined) : null;
    const charge: Charge = async (points) => {
      try {
        await (owner ? logins.consume(owner, points) : addresses.consume(address ?? '', points));
        return true;
      } catch (state) {
        const seconds = Math.ceil((state as { msBeforeNext: number }).msBeforeNext / 1000);
        refuse(response.set('Retry-After', String(seconds)), 429, 'TOO_MANY_REQUESTS', {
          pt: `Pedidos demais. Tente de novo em ${seconds} s.`,
          en: `Too many requests. Try again in ${seconds} s.`,
        });
        return false;
      }
    };
    if (!(await charge(1))) return;
    response.locals.charge = charge;
    let actor = anonymous(address);
    if (secret && owner !== null) {
      actor = await (bearer ? authenticateToken : authenticate)(services, secret, address);
      if (actor.kind === 'ANONYMOUS') owners.forget(secret);
    }
    response.locals.actor = actor;
    next();
  };
}
