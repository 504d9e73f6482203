import express, { type RequestHandler } from 'express';
import type { Actor } from '../../core/platform/permissions/actor.ts';
import { can } from '../../core/platform/permissions/scope.ts';
import { MAX_ROSTER_BYTES } from '../../core/workforce/rosters/reading/reading.ts';
import { refuse } from './refuse.ts';

const MAX_BODY = 256 * 1024;
/** A roster travels in base64, which takes four bytes for three. */
const MAX_UPLOAD_BODY = Math.ceil(MAX_ROSTER_BYTES / 3) * 4 + MAX_BODY;
const MEGABYTES = MAX_ROSTER_BYTES / 1024 ** 2;

/** Parses JSON. Only someone who may run rosters gets to send a large body. */
export function jsonBody(): RequestHandler {
  const ordinary = express.json({ limit: MAX_BODY });
  const upload = express.json({ limit: MAX_UPLOAD_BODY });
  return (request, response, next) => {
    if (!can(response.locals.actor as Actor, 'roster:run'))
      return ordinary(request, response, next);
    if (Number(request.headers['content-length'] ?? 0) <= MAX_UPLOAD_BODY) {
      return upload(request, response, next);
    }
    refuse(response, 413, 'BAD_REQUEST', {
      pt: `O arquivo passa do limite de ${MEGABYTES} MB.`,
      en: `The file is over the limit of ${MEGABYTES} MB.`,
    });
  };
}
