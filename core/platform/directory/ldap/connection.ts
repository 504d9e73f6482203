import type { Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import { DirectoryError } from '../directory-error.ts';
import type { Request } from './requests.ts';
import { responseReader, type Response } from './responses.ts';
import { describeResult, faultOf, type Result } from './result.ts';
import type { Row } from './row.ts';

interface Call {
  rows: Row[];
  references: string[];
  deadline: NodeJS.Timeout;
  resolve(result: Result): void;
  reject(error: DirectoryError): void;
}

export interface ConnectionOptions {
  url: string;
  timeoutMs: number;
  /** Told, as each call ends, whether the server was there to serve it. */
  onContact(reached: boolean): void;
}

const MAX_MESSAGE_ID = 2 ** 31 - 1;

/**
 * Carries ldapjs messages over one socket. It never reconnects, so it cannot turn anonymous.
 *
 * The `Client` of ldapjs is not used: it reports a refused Password Modify as a success, drops the
 * server's diagnostic text and rewrites DNs.
 */
export class Connection {
  readonly #calls = new Map<number, Call>();
  #lastId = 0;
  #isRetired = false;
  #failure: DirectoryError | null = null;

  constructor(
    private readonly socket: Socket,
    private readonly options: ConnectionOptions,
  ) {
    const read = responseReader((response) => this.#receive(response));
    socket.on('data', (chunk: Buffer) => {
      try {
        read(chunk);
      } catch {
        this.close('the answer is not LDAP');
      }
    });
    socket.on('error', (error: NodeJS.ErrnoException) => this.close(error.message || error.code));
    socket.on('close', () => this.close('the server closed the connection'));
  }

  get isOpen(): boolean {
    return this.#failure === null;
  }

  get url(): string {
    return this.options.url;
  }

  get encryption(): string | null {
    return this.socket instanceof TLSSocket ? this.socket.getProtocol() : null;
  }

  /** Resolves with the server's answer, whatever its code. Rejects only if there is none. */
  send(request: Request): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure;
      this.#lastId = (this.#lastId % MAX_MESSAGE_ID) + 1;
      request.messageId = this.#lastId;
      this.socket.write(request.toBer().buffer);
      const deadline = setTimeout(() => this.#timeOut(), this.options.timeoutMs);
      this.#calls.set(request.messageId, { rows: [], references: [], deadline, resolve, reject });
    });
  }

  close(cause = 'the connection was closed'): void {
    this.#fail(new DirectoryError('UNREACHABLE', `${this.url}: ${cause}`));
  }

  closeWhenIdle(): void {
    this.#isRetired = true;
    if (this.#calls.size === 0) this.close();
  }

  #receive(response: Response): void {
    const call = this.#calls.get(response.id);
    if ('row' in response) {
      call?.rows.push(response.row);
      return;
    }
    if ('reference' in response) {
      call?.references.push(response.reference);
      return;
    }
    const result = { ...response.end, rows: call?.rows ?? [], references: call?.references ?? [] };
    // The one message that answers no call is the notice of disconnection (RFC 4511, 4.4.1).
    if (!call) return this.close(describeResult(result));
    this.#calls.delete(response.id);
    clearTimeout(call.deadline);
    this.options.onContact(faultOf(result) !== 'UNREACHABLE');
    call.resolve(result);
    if (this.#isRetired) this.closeWhenIdle();
  }

  /** After one unanswered call the socket is suspect, so the next call gets a new one. */
  #timeOut(): void {
    const { url, timeoutMs } = this.options;
    this.#fail(new DirectoryError('TIMEOUT', `${url}: no answer in ${timeoutMs} ms`));
  }

  #fail(error: DirectoryError): void {
    if (this.#failure) return;
    this.#failure = error;
    this.socket.destroy();
    if (this.#calls.size > 0) this.options.onContact(false);
    for (const call of this.#calls.values()) {
      clearTimeout(call.deadline);
      call.reject(error);
    }
    this.#calls.clear();
  }
}

/** Whether a call on a connection that had been idle deserves one more try on a new one. */
export function wasDropped(error: unknown): boolean {
  return error instanceof DirectoryError && error.fault === 'UNREACHABLE';
}
