import net from 'node:net';
import tls from 'node:tls';
import { DirectoryError } from '../directory-error.ts';
import { Connection } from './connection.ts';

/** Keeps an idle connection known to firewalls, and notices a peer that vanished. */
const KEEP_ALIVE_MS = 15_000;

/** Where the directory is. Every connection is opened here, and ends when this closes. */
export class Endpoint {
  readonly #connections = new Set<Connection>();
  #reachable = true;
  #closed = false;

  constructor(
    private readonly url: string,
    private readonly timeoutMs: number,
    private readonly ca?: string,
  ) {}

  get seemsReachable(): boolean {
    return this.#reachable;
  }

  /** Returns before the handshake: a failure to connect is the failure of the first call. */
  async connect(): Promise<Connection> {
    const url = URL.canParse(this.url) ? new URL(this.url) : null;
    if (!url?.hostname || !['ldap:', 'ldaps:'].includes(url.protocol)) {
      this.#reachable = false;
      throw new DirectoryError('UNREACHABLE', 'The address is not ldap://host or ldaps://host');
    }
    if (this.#closed) throw new DirectoryError('UNREACHABLE', 'Guarita has closed the directory');

    const socket = openSocket(url, this.ca).setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MS);
    const connection = new Connection(socket, {
      name: `${url.protocol}//${url.host}`,
      timeoutMs: this.timeoutMs,
      onContact: (reached) => (this.#reachable = reached),
    });
    this.#connections.add(connection);
    socket.once('close', () => this.#connections.delete(connection));
    return connection;
  }

  close(): void {
    this.#closed = true;
    for (const connection of this.#connections) connection.close();
  }
}

function openSocket(url: URL, ca?: string): net.Socket {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (url.protocol === 'ldap:') return net.connect({ host, port: Number(url.port || 389) });
  const servername = net.isIP(host) ? undefined : host;
  return tls.connect({ host, servername, ca, port: Number(url.port || 636) });
}
