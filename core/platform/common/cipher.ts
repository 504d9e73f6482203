import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

/** Protects secrets at rest with a key that the database never sees. */
export interface Cipher {
  /** AES-256-GCM. The result opens only for the same `owner`, so it cannot be moved to another row. */
  seal(secret: string, owner: string): string;
  open(sealed: string, owner: string): string;
  /** HMAC-SHA-256, for a secret that is only ever compared. */
  digest(secret: string): string;
  /** The same under the present key and under each that it replaced. */
  digests(secret: string): string[];
}

const IV_BYTES = 12;
const TAG_BYTES = 16;

/** It seals with `key`, and still opens what `earlierKeys` sealed. */
export function createCipher(key: Buffer, earlierKeys: Buffer[] = []): Cipher {
  const derive = (from: Buffer, use: string): Buffer =>
    Buffer.from(hkdfSync('sha256', from, '', use, 32));
  const [sealKey, digestKey] = [derive(key, 'seal'), derive(key, 'digest')];
  const sealKeys = [sealKey, ...earlierKeys.map((each) => derive(each, 'seal'))];
  const digestKeys = [digestKey, ...earlierKeys.map((each) => derive(each, 'digest'))];
  const hmac = (under: Buffer, secret: string): string =>
    createHmac('sha256', under).update(secret).digest('hex');
  return {
    seal(secret, owner) {
      const iv = randomBytes(IV_BYTES);
      const cipher = createCipheriv('aes-256-gcm', sealKey, iv).setAAD(Buffer.from(owner));
      const body = Buffer.concat([cipher.update(secret), cipher.final()]);
      return Buffer.concat([iv, body, cipher.getAuthTag()]).toString('base64');
    },
    open(sealed, owner) {
      for (const each of sealKeys) {
        const secret = openWith(each, Buffer.from(sealed, 'base64'), owner);
        if (secret !== null) return secret;
      }
      throw new Error('A stored secret opens with none of the encryption keys');
    },
    digest: (secret) => hmac(digestKey, secret),
    digests: (secret) => digestKeys.map((each) => hmac(each, secret)),
  };
}

function openWith(key: Buffer, bytes: Buffer, owner: string): string | null {
  const decipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(0, IV_BYTES), {
    authTagLength: TAG_BYTES,
  })
    .setAAD(Buffer.from(owner))
    .setAuthTag(bytes.subarray(-TAG_BYTES));
  try {
    return Buffer.concat([
      decipher.update(bytes.subarray(IV_BYTES, -TAG_BYTES)),
      decipher.final(),
    ]).toString();
  } catch {
    return null;
  }
}
