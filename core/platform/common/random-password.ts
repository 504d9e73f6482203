import { randomBytes } from 'node:crypto';

/** 32 characters, 168 random bits. It starts with one of each class that a directory may demand. */
export function randomPassword(): string {
  return `Aa1-${randomBytes(21).toString('base64url')}`;
}
