import { generate } from 'selfsigned';

/** A private authority, and a certificate that it signed for `ip`. All are PEM. */
export async function privateCertificate(ip = '127.0.0.1') {
  const options = { keySize: 2048, algorithm: 'sha256' };
  const authority = await generate([{ name: 'commonName', value: 'Autoridade de ensaio' }], {
    ...options,
    extensions: [
      { name: 'basicConstraints', cA: true, critical: true },
      { name: 'keyUsage', keyCertSign: true, critical: true },
    ],
  });
  const server = await generate([{ name: 'commonName', value: 'Servidor de ensaio' }], {
    ...options,
    ca: { key: authority.private, cert: authority.cert },
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip }] }],
  });
  return { ca: authority.cert, cert: server.cert, key: server.private };
}
