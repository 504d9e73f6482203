import { parse } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';

export interface LoginCookie {
  read(request: Request): string | undefined;
  write(response: Response, token: string | null): void;
}

export function loginCookie(publicUrl: string): LoginCookie {
  const secure = new URL(publicUrl).protocol === 'https:';
  // The prefix keeps a sibling host from planting its own cookie. Browsers take it only over HTTPS.
  const name = secure ? '__Host-guarita' : 'guarita';
  const options: CookieOptions = { httpOnly: true, sameSite: 'strict', secure, path: '/' };
  return {
    read: (request) => parse(request.headers.cookie ?? '')[name],
    write(response, token) {
      if (token) response.cookie(name, token, options);
      else response.clearCookie(name, options);
    },
  };
}
