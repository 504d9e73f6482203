import { hash, verify } from '@node-rs/argon2';
import pLimit from 'p-limit';

/** Node has four threads for such work. Two stay free, so a flood of guesses holds nothing else up. */
export const inTurn = pLimit(2);

/** Argon2id with a salt, at the library's default cost: 19 MiB, two passes. */
export function slowHash(secret: string): Promise<string> {
  return inTurn(() => hash(secret));
}

export function matchesHash(stored: string, secret: string): Promise<boolean> {
  return inTurn(() => verify(stored, secret));
}
