import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { BerReader } from 'ldapts';
import { LOOPBACK } from '../../server/sandbox/ports.ts';

/** Modify, add, and the extended operation that sets a password (RFC 4511). */
const WRITES = [0x66, 0x68, 0x77];

function isWrite(message: Buffer): boolean {
  const reader = new BerReader(message);
  try {
    reader.readSequence();
    reader.readInt();
    return WRITES.includes(reader.peek() ?? 0);
  } catch {
    return false;
  }
}

/** Stands between Guarita and the directory, to lose the answer to a write that was carried out. */
export async function startCuttingProxy(directoryUrl: string) {
  let trap: { writesToPass: number; sprung(): void } | undefined;
  const server = createServer({ noDelay: true }, (guarita) => {
    const directory = connect({
      port: Number(new URL(directoryUrl).port),
      host: LOOPBACK,
      noDelay: true,
    });
    let losesAnswer = false;
    guarita.on('data', (chunk) => {
      directory.write(chunk);
      if (!trap || !isWrite(chunk) || trap.writesToPass-- > 0) return;
      losesAnswer = true;
      trap.sprung();
      trap = undefined;
    });
    directory.on('data', (chunk) => (losesAnswer ? guarita.destroy() : guarita.write(chunk)));
    guarita.on('error', () => {}).on('close', () => directory.end());
    directory.on('error', () => {}).on('close', () => guarita.destroy());
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  return {
    url: `ldap://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    /** Resolves once a write has been caught. */
    cutAfter: (writesToPass: number) =>
      new Promise<void>((sprung) => (trap = { writesToPass, sprung })),
    close: () => server.close(),
  };
}
