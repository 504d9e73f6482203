import { DirectoryError } from '../directory-error.ts';
import { Connection } from './connection.ts';
import { openSocket, type TransportSettings } from './transport.ts';

/**
 * Where the directory is. It stays with one address until that fails, so that a write, its read-back
 * and its probe reach the same replica. Every connection is opened here, and ends when this closes.
 */
export class Endpoint {
  readonly #connections = new Set<Connection>();
  #preferred = 0;
  #reachable = true;
  #closed = false;

  constructor(
    private readonly urls: string[],
    private readonly settings: TransportSettings,
  ) {}

  get seemsReachable(): boolean {
    return this.#reachable;
  }

  /** Whether a connection that was kept is still good, and to the address in use. */
  keeps(connection: Connection | null | undefined): connection is Connection {
    if (connection?.url !== this.urls[this.#preferred]) connection?.closeWhenIdle();
    else if (connection?.isOpen) return true;
    return false;
  }

  /** The next connection tries another address first. */
  leave(url: string): void {
    if (url === this.urls[this.#preferred])
      this.#preferred = (this.#preferred + 1) % this.urls.length;
  }

  async connect(): Promise<Connection> {
    const failures: DirectoryError[] = [];
    for (const url of [
      ...this.urls.slice(this.#preferred),
      ...this.urls.slice(0, this.#preferred),
    ]) {
      try {
        return await this.#connectTo(url);
      } catch (error) {
        if (!(error instanceof DirectoryError)) throw error;
        failures.push(error);
      }
    }
    this.#reachable = false;
    const causes = failures.map(({ message }) => message).join('; ');
    throw new DirectoryError(failures[0]?.fault ?? 'UNREACHABLE', causes);
  }

  async #connectTo(url: string): Promise<Connection> {
    const socket = this.#closed ? null : await openSocket(url, this.settings);
    if (!socket || this.#closed) {
      socket?.destroy();
      throw new DirectoryError('UNREACHABLE', 'Guarita has closed the directory');
    }
    this.#preferred = this.urls.indexOf(url);
    const connection = new Connection(socket, {
      url,
      timeoutMs: this.settings.timeoutMs,
      onContact: (reached) => {
        this.#reachable = reached;
        if (!reached) this.leave(url);
      },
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
