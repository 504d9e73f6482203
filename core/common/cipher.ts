import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

/** Protects secrets at rest with a key that the database never sees. */
export interface Cipher {
  /** AES-256-GCM. The result opens only for the same `owner`, so it cannot be moved to another row. */
  seal(secret: string, owner: string): string;
  open(sealed: string, owner: string): string;
  /** HMAC-SHA-256, for a secret that is only ever compared. */
  digest(secret: string): string;
}

const IV_BYTES = 12;
const TAG_BYTES = 16;

export function createCipher(key: Buffer): Cipher {
  const derive = (use: string): Buffer => Buffer.from(hkdfSync('sha256', key, '', use, 32));
  const sealKey = derive('seal');
  const digestKey = derive('digest');
  return {
    seal(secret, owner) {
      const iv = randomBytes(IV_BYTES);
      const cipher = createCipheriv('aes-256-gcm', sealKey, iv).setAAD(Buffer.from(owner));
      const body = Buffer.concat([cipher.update(secret), cipher.final()]);
      return Buffer.concat([iv, body, cipher.getAuthTag()]).toString('base64');
    },
    open(sealed, owner) {
      const bytes = Buffer.from(sealed, 'base64');
      const decipher = createDecipheriv('aes-256-gcm', sealKey, bytes.subarray(0, IV_BYTES), {
        authTagLength: TAG_BYTES,
      })
        .setAAD(Buffer.from(owner))
        .setAuthTag(bytes.subarray(-TAG_BYTES));
      const body = bytes.subarray(IV_BYTES, -TAG_BYTES);
      return Buffer.concat([decipher.update(body), decipher.final()]).toString();
    },
    digest: (secret) => createHmac('sha256', digestKey).update(secret).digest('hex'),
  };
}
