import type { RequestHandler } from 'express';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import type { Actor } from '../../core/permissions/actor.ts';
import { refuse } from './refuse.ts';

/** A third guard against CSRF, beside the SameSite cookie and Apollo's demand for JSON. */
export function sameOriginOnly(publicUrl: string): RequestHandler {
  const { origin: publicOrigin, protocol } = new URL(publicUrl);
  return (request, response, next) => {
    const { origin, host } = request.headers;
    if (!origin || origin === publicOrigin || origin === `${protocol}//${host}`) return next();
    refuse(response, 403, 'FORBIDDEN', {
      pt: `Este pedido veio de outro site. O endereço do Guarita é ${publicOrigin}.`,
      en: `This request came from another site. Guarita’s address is ${publicOrigin}.`,
    });
  };
}

export interface RateLimits {
  perLogin: number;
  /** Before sign-in. A whole unit may share one address. */
  perAddress: number;
}

/** Requests a minute. An operator has a budget of their own, which strangers cannot use up. */
export function rateLimit({ perLogin, perAddress }: RateLimits): RequestHandler {
  const logins = new RateLimiterMemory({ points: perLogin, duration: 60 });
  const addresses = new RateLimiterMemory({ points: perAddress, duration: 60 });
  return async (_request, response, next) => {
    const { person, address } = response.locals.actor as Actor;
    try {
      await (person ? logins.consume(person.id) : addresses.consume(address ?? ''));
    } catch (state) {
      const seconds = Math.ceil((state as { msBeforeNext: number }).msBeforeNext / 1000);
      return refuse(response.set('Retry-After', String(seconds)), 429, 'TOO_MANY_REQUESTS', {
        pt: `Pedidos demais. Tente de novo em ${seconds} s.`,
        en: `Too many requests. Try again in ${seconds} s.`,
      });
    }
    next();
  };
}
