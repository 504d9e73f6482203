import type { RequestHandler } from 'express';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { isLoopback } from '../../core/platform/directory/ldap/transport.ts';
import type { Actor } from '../../core/platform/permissions/actor.ts';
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

/** Art. 15. A proxy counts only if it is trusted, and says that the request came by HTTPS. */
export function encryptedOnly(publicUrl: string): RequestHandler {
  const isHttps = publicUrl.startsWith('https:');
  return (request, response, next) => {
    if (!isHttps || request.secure || isLoopback(request.ip ?? '')) return next();
    refuse(response, 403, 'FORBIDDEN', {
      pt: `O Guarita só atende por HTTPS, em ${publicUrl}. Um proxy deve constar em GUARITA_TRUSTED_PROXIES e enviar X-Forwarded-Proto.`,
      en: `Guarita answers only by HTTPS, at ${publicUrl}. A proxy must be in GUARITA_TRUSTED_PROXIES and send X-Forwarded-Proto.`,
    });
  };
}

export interface RateLimits {
  perLogin: number;
  /** Before sign-in. A whole unit may share one address. */
  perAddress: number;
}

/** Requests a minute. An operator has a budget of their own, which anonymous callers cannot use up. */
export function rateLimit({ perLogin, perAddress }: RateLimits): RequestHandler {
  const logins = new RateLimiterMemory({ points: perLogin, duration: 60 });
  const addresses = new RateLimiterMemory({ points: perAddress, duration: 60 });
  return async (_request, response, next) => {
    const { person, token, address } = response.locals.actor as Actor;
    const caller = person ?? token;
    try {
      await (caller ? logins.consume(caller.id) : addresses.consume(address ?? ''));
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
