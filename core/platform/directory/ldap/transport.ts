import { once } from 'node:events';
import net from 'node:net';
import tls from 'node:tls';
import { DirectoryError } from '../directory-error.ts';
import type { DirectorySettings } from '../directory.ts';
import { startTlsRequest } from './requests.ts';
import { responseReader } from './responses.ts';
import { describeResult, SUCCESS } from './result.ts';

export type TransportSettings = Pick<DirectorySettings, 'timeoutMs' | 'ca' | 'startTls'>;

/** Keeps an idle connection known to firewalls, and notices a peer that vanished. */
const KEEP_ALIVE_MS = 15_000;

export function isLoopback(hostname: string): boolean {
  return /^(localhost|\[?::1\]?|(::ffff:)?127(\.\d{1,3}){3})$/i.test(hostname);
}

/** A socket that is ready for a password: beyond loopback it is never in the clear (Art. 15). */
export async function openSocket(
  address: string,
  { timeoutMs, ca, startTls }: TransportSettings,
): Promise<net.Socket> {
  const url = URL.canParse(address) ? new URL(address) : null;
  if (!url?.hostname || !['ldap:', 'ldaps:'].includes(url.protocol)) {
    throw new DirectoryError('UNREACHABLE', 'The address is not ldap://host or ldaps://host');
  }
  const isLdaps = url.protocol === 'ldaps:';
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const signal = AbortSignal.timeout(timeoutMs);
  const socket = net.connect({ host, port: Number(url.port || (isLdaps ? 636 : 389)) });
  try {
    await once(socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS), 'connect', { signal });
    if (!isLdaps && !startTls && isLoopback(host)) return socket;
    if (!isLdaps) await askForTls(socket, signal);
    const secure = tls.connect({ socket, host, ca, servername: net.isIP(host) ? undefined : host });
    await once(secure, 'secureConnect', { signal });
    return secure;
  } catch (error) {
    socket.destroy();
    const { message, code } = error as NodeJS.ErrnoException;
    throw signal.aborted
      ? new DirectoryError('TIMEOUT', `${address}: no answer in ${timeoutMs} ms`)
      : new DirectoryError('UNREACHABLE', `${address}: ${message || code}`);
  }
}

async function askForTls(socket: net.Socket, signal: AbortSignal): Promise<void> {
  socket.write(Object.assign(startTlsRequest(), { messageId: 1 }).toBer().buffer);
  let isAnswered = false;
  const read = responseReader((response) => {
    if (!('end' in response)) return;
    isAnswered = true;
    if (response.end.code === SUCCESS) return;
    throw new Error(`StartTLS was refused: ${describeResult(response.end)}`);
  });
  while (!isAnswered) read(((await once(socket, 'data', { signal })) as [Buffer])[0]);
}
