import type { RequestHandler } from 'express';
import { isLoopback } from '../../core/platform/directory/ldap/transport.ts';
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
