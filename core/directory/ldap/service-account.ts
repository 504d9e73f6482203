import { DirectoryError } from '../directory-error.ts';
import { wasDropped, type Connection } from './connection.ts';
import type { Endpoint } from './endpoint.ts';
import { present } from './filter.ts';
import { bindRequest, searchRequest, type Request, type Search } from './requests.ts';
import { describeResult, expectAllRows, faultOf, SUCCESS, type Result } from './result.ts';
import type { Row } from './row.ts';

const PAGE_SIZE = 500;

/** Guarita's own access to the directory. Every connection is bound before it is used. */
export class ServiceAccount {
  #current: Connection | null = null;
  #opening: Promise<Connection> | null = null;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly dn: string,
    private readonly password: string,
  ) {}

  /** For a request that is safe to repeat: it is sent again if the connection had gone stale. */
  async send(request: Request): Promise<Result> {
    if (this.#current?.isOpen) {
      try {
        return await this.#current.send(request);
      } catch (error) {
        if (!wasDropped(error)) throw error;
      }
    }
    return (await this.#shared()).send(request);
  }

  /** For a request that must not arrive twice. A ping finds out a stale connection first. */
  async sendOnce(request: Request): Promise<Result> {
    await this.ping();
    return (await this.#shared()).send(request);
  }

  async ping(): Promise<void> {
    await this.rootDse(['1.1']);
  }

  async rootDse(attributes: string[]): Promise<Row | undefined> {
    const filter = present('objectClass');
    return (await this.search({ base: '', scope: 'base', filter, attributes }))[0];
  }

  /** The TLS version in use, or null in the clear. */
  async encryption(): Promise<string | null> {
    await this.ping();
    return (await this.#shared()).encryption;
  }

  async search(search: Search): Promise<Row[]> {
    return expectAllRows(await this.send(searchRequest(search)), search.base);
  }

  /**
   * Asks for each page when the last was consumed. A scan has a connection of its own: slapd keeps
   * one paged search per connection, and a block must not wait behind a page.
   */
  async *scan(search: Search): AsyncGenerator<Row[]> {
    const connection = await this.#bind();
    try {
      let cookie: Buffer | null = Buffer.alloc(0);
      let count = 0;
      while (cookie) {
        const page: Result = await connection.send(
          searchRequest(search, { size: PAGE_SIZE, cookie }),
        );
        yield expectAllRows(page, search.base, count);
        count += page.rows.length;
        cookie = page.cookie;
      }
    } finally {
      connection.close();
    }
  }

  async #shared(): Promise<Connection> {
    if (this.#current?.isOpen) return this.#current;
    this.#opening ??= this.#bind().finally(() => (this.#opening = null));
    return (this.#current = await this.#opening);
  }

  async #bind(): Promise<Connection> {
    if (!this.dn || !this.password) {
      throw new DirectoryError('SERVICE_ACCOUNT_REFUSED', 'The DN or the password is empty');
    }
    const connection = await this.endpoint.connect();
    const result = await connection.send(bindRequest(this.dn, this.password));
    if (result.code === SUCCESS) return connection;
    connection.close();
    throw new DirectoryError(
      faultOf(result) === 'UNREACHABLE' ? 'UNREACHABLE' : 'SERVICE_ACCOUNT_REFUSED',
      `${describeResult(result)} (${this.dn})`,
    );
  }
}
