import { DirectoryError } from '../directory-error.ts';
import { wasDropped, type Connection } from './connection.ts';
import type { Endpoint } from './endpoint.ts';
import { present } from './filter.ts';
import {
  bindRequest,
  modifyRequest,
  searchRequest,
  type Change,
  type Request,
  type Search,
} from './requests.ts';
import {
  describeResult,
  expectAllRows,
  expectSuccess,
  faultOf,
  REFERRAL,
  SUCCESS,
  type Result,
} from './result.ts';
import type { Row } from './row.ts';

const PAGE_SIZE = 500;

function isForAnotherServer({ code, diagnostic }: Result): boolean {
  return code === REFERRAL || diagnostic.includes('shadow context');
}

/** Guarita's own access to the directory. Every connection is bound before it is used. */
export class ServiceAccount {
  #current: Connection | null = null;
  #opening: Promise<Connection> | null = null;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly dn: string,
    private readonly password: string,
    /** Throws for an entry that must not be changed. Every write passes here. */
    private readonly checkWrite: (dn: string) => void = () => {},
  ) {}

  /** For a request that is safe to repeat: it is sent again if the connection had gone stale. */
  async send(request: Request): Promise<Result> {
    if (this.endpoint.keeps(this.#current)) {
      try {
        return await this.#sendOn(this.#current, request);
      } catch (error) {
        if (!wasDropped(error)) throw error;
      }
    }
    return this.#sendOn(await this.#shared(), request);
  }

  /** For a request that must not be sent twice. It pings first, to detect a stale connection. */
  async sendOnce(request: Request): Promise<Result> {
    await this.ping();
    return this.#sendOn(await this.#shared(), request);
  }

  async #sendOn(connection: Connection, request: Request): Promise<Result> {
    if (request.writesTo) this.checkWrite(request.writesTo);
    const result = await connection.send(request);
    // A read-only replica. The next attempt goes to another address.
    if (request.writesTo && isForAnotherServer(result)) this.endpoint.leave(connection.url);
    return result;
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

  async read(dn: string, attributes: string[]): Promise<Row> {
    const [row] = await this.search({
      base: dn,
      scope: 'base',
      filter: present('objectClass'),
      attributes,
    });
    if (row) return row;
    throw new DirectoryError('NO_RIGHTS', `The service account cannot read ${dn}`);
  }

  /** Replaces single values. */
  async replace(dn: string, values: Record<string, string | Buffer>): Promise<void> {
    const changes = Object.entries(values).map(([attribute, value]): Change => ({
      operation: 'replace',
      attribute,
      values: [value],
    }));
    expectSuccess(await this.send(modifyRequest(dn, changes)), dn);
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
        for (const url of page.references) search.onReference?.(url);
        count += page.rows.length;
        cookie = page.cookie;
      }
    } finally {
      connection.close();
    }
  }

  async #shared(): Promise<Connection> {
    if (this.endpoint.keeps(this.#current)) return this.#current;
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
