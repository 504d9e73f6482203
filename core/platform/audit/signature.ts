import { createPrivateKey, createPublicKey, hkdfSync, sign, verify } from 'node:crypto';

/** Says that the chain had this hash at this event. */
export interface Checkpoint {
  id: number;
  hash: string;
  at: Date;
  signature: string;
}

export interface Signer {
  /** The present key first, then those it replaced. Each is 32 bytes of Ed25519 in Base64url. */
  publicKeys: string[];
  sign(checkpoint: Omit<Checkpoint, 'signature'>): Checkpoint;
}

/** What precedes an Ed25519 seed in PKCS #8 (RFC 8410). */
const PKCS8_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');

export const PUBLIC_KEY = /^[\w-]{43}$/;

function signedText({ id, hash, at }: Omit<Checkpoint, 'signature'>): Buffer {
  return Buffer.from(`guarita-checkpoint:${id}:${hash}:${at.toISOString()}`);
}

/** The keys derive from the encryption keys, which the database never sees. */
export function createSigner(key: Buffer, earlierKeys: Buffer[] = []): Signer {
  const derive = (secret: Buffer) => {
    const seed = Buffer.from(hkdfSync('sha256', secret, '', 'checkpoint', 32));
    return createPrivateKey({
      key: Buffer.concat([PKCS8_PREFIX, seed]),
      format: 'der',
      type: 'pkcs8',
    });
  };
  return {
    publicKeys: [key, ...earlierKeys].map(
      (each) => createPublicKey(derive(each)).export({ format: 'jwk' }).x ?? '',
    ),
    sign: (checkpoint) => ({
      ...checkpoint,
      signature: sign(null, signedText(checkpoint), derive(key)).toString('base64url'),
    }),
  };
}

export function isSignedBy(publicKeys: string[], checkpoint: Checkpoint): boolean {
  return publicKeys.some((x) => {
    const key = createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' });
    return verify(
      null,
      signedText(checkpoint),
      key,
      Buffer.from(checkpoint.signature, 'base64url'),
    );
  });
}
