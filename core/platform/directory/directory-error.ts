export type DirectoryFault =
  | 'UNREACHABLE'
  | 'TIMEOUT'
  | 'SERVICE_ACCOUNT_REFUSED'
  | 'NO_RIGHTS'
  | 'NO_SUCH_ENTRY'
  | 'SIZE_LIMIT'
  | 'PASSWORD_REUSED'
  | 'PASSWORD_REJECTED'
  | 'READ_ONLY'
  | 'PROTECTED'
  | 'REFUSED';

/** The message is the server's own diagnostic. It never holds a password. */
export class DirectoryError extends Error {
  override readonly name = 'DirectoryError';

  constructor(
    readonly fault: DirectoryFault,
    diagnostic: string,
  ) {
    super(diagnostic);
  }
}
