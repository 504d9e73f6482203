import { DirectoryError, type DirectoryFault } from '../directory-error.ts';
import type { Row } from './row.ts';

export interface Result {
  code: number;
  /** The server's own words. Often empty. */
  diagnostic: string;
  rows: Row[];
  /** Where a search would go on at other servers. */
  references: string[];
  /** Asks for the next page of a paged search. Null after the last. */
  cookie: Buffer | null;
  controls: object[];
}

export const SUCCESS = 0;
export const COMPARE_FALSE = 5;
export const REFERRAL = 10;
export const NO_SUCH_ATTRIBUTE = 16;
export const CONSTRAINT_VIOLATION = 19;
export const VALUE_EXISTS = 20;
export const NO_SUCH_OBJECT = 32;
export const INVALID_CREDENTIALS = 49;
export const UNWILLING = 53;
export const OBJECT_CLASS_VIOLATION = 65;
export const ALREADY_EXISTS = 68;

/** The names of RFC 4511, and the fault of each code that is more than `REFUSED`. */
const CODES: Record<number, [name: string, fault?: DirectoryFault]> = {
  0: ['success'],
  1: ['operationsError'],
  2: ['protocolError'],
  3: ['timeLimitExceeded', 'TIMEOUT'],
  4: ['sizeLimitExceeded', 'SIZE_LIMIT'],
  8: ['strongerAuthRequired'],
  10: ['referral'],
  11: ['adminLimitExceeded', 'SIZE_LIMIT'],
  13: ['confidentialityRequired'],
  16: ['noSuchAttribute'],
  17: ['undefinedAttributeType'],
  19: ['constraintViolation'],
  20: ['attributeOrValueExists'],
  21: ['invalidAttributeSyntax'],
  32: ['noSuchObject', 'NO_SUCH_ENTRY'],
  34: ['invalidDNSyntax'],
  48: ['inappropriateAuthentication'],
  49: ['invalidCredentials'],
  50: ['insufficientAccessRights', 'NO_RIGHTS'],
  51: ['busy', 'UNREACHABLE'],
  52: ['unavailable', 'UNREACHABLE'],
  53: ['unwillingToPerform'],
  65: ['objectClassViolation'],
  68: ['entryAlreadyExists'],
  80: ['other'],
};

/** Such as `19 constraintViolation: Password fails quality checking policy`. */
export function describeResult({ code, diagnostic }: Pick<Result, 'code' | 'diagnostic'>): string {
  return `${code} ${CODES[code]?.[0] ?? 'error'}${diagnostic && `: ${diagnostic.replaceAll('\0', '').trim()}`}`;
}

export function faultOf(result: Result): DirectoryFault {
  return CODES[result.code]?.[1] ?? 'REFUSED';
}

export function expectSuccess(result: Result, dn: string): void {
  if (result.code === SUCCESS) return;
  throw new DirectoryError(faultOf(result), `${describeResult(result)} (${dn})`);
}

/** A search that was cut short is an error, or the missing entries would seem to be gone. */
export function expectAllRows(result: Result, base: string, rowsBefore = 0): Row[] {
  if (faultOf(result) === 'SIZE_LIMIT') {
    const count = rowsBefore + result.rows.length;
    throw new DirectoryError(
      'SIZE_LIMIT',
      `${describeResult(result)} (the server's size limit stopped the search of ${base} ` +
        `at ${count} entries; lift it for the service account)`,
    );
  }
  expectSuccess(result, base);
  return result.rows;
}
