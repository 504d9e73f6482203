import type { BindResult } from '../directory.ts';
import { wasDropped, type Connection } from './connection.ts';
import { demandsChange, passwordPolicyControl } from './controls.ts';
import type { Endpoint } from './endpoint.ts';
import { bindRequest, type Request } from './requests.ts';
import { describeResult, expectSuccess, INVALID_CREDENTIALS, type Result } from './result.ts';
import type { OwnMark } from './session-tracking.ts';

const MAX_IDLE = 4;
/** Active Directory's words for a right password that has expired, or was marked for a change. */
const MUST_CHANGE = /\bdata (532|773)\b/;

/** Connections that only ever bind, each for one caller at a time. */
export class BindPool {
  readonly #idle: Connection[] = [];

  constructor(
    private readonly endpoint: Endpoint,
    private readonly mark: OwnMark,
  ) {}

  async tryBind(dn: string, password: string): Promise<BindResult> {
    // Some servers treat an empty DN or password as an anonymous bind, and answer "success" (RFC
    // 4513, 5.1).
    if (!dn || !password) {
      return { accepted: false, diagnostic: 'Not sent: the name or the password is empty' };
    }
    const controls = [passwordPolicyControl(), this.mark.control(dn)];
    const result = await this.#send(bindRequest(dn, password, controls));
    const refused = result.code === INVALID_CREDENTIALS;
    // Any other failure says nothing of the account, so it must not pass for proof of a block.
    if (!refused) expectSuccess(result, dn);
    return {
      accepted: !refused,
      ...((demandsChange(result.controls) || MUST_CHANGE.test(result.diagnostic)) && {
        expired: true,
      }),
      diagnostic: describeResult(result),
    };
  }

  async #send(request: Request): Promise<Result> {
    const idle = this.#idle.pop();
    if (this.endpoint.keeps(idle)) {
      try {
        return await this.#sendAndKeep(idle, request);
      } catch (error) {
        if (!wasDropped(error)) throw error;
      }
    }
    return this.#sendAndKeep(await this.endpoint.connect(), request);
  }

  async #sendAndKeep(connection: Connection, request: Request): Promise<Result> {
    const result = await connection.send(request);
    if (this.#idle.length < MAX_IDLE) this.#idle.push(connection);
    else connection.close();
    return result;
  }
}
