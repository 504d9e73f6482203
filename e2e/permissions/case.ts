import type { Role } from '../../core/platform/permissions/permissions.ts';
import type { Testbed, TestPerson } from '../support/testbed.ts';

/** Who may call one operation. Each file in cases/ exports a list of these as `cases`. */
export interface Case {
  /** One Query or Mutation. */
  query: string;
  /** Written out, never read from the permission table. */
  allowed: Role[] | 'signed-in' | 'anyone';
  /** For an operation on an account: it is tried on one in each unit. Called again after a success. */
  on?(target: TestPerson, testbed: Testbed): object | Promise<object>;
  /** For any other operation. Called again after a success. */
  variables?(testbed: Testbed): object | Promise<object>;
  /** The error that those allowed get, where the case passes the check and goes no further. */
  stopsAt?: string;
}

export const byId = ({ id }: { id: string }) => ({ id });

export const OVERSEERS: Role[] = ['SECURITY', 'AUDITOR'];

/** Where the unit makes no difference, one is enough. */
export const anywhere =
  (on: Case['on']): Case['variables'] =>
  async (testbed) =>
    (await on?.(await testbed.person(), testbed)) ?? {};

/** For a mutation that asks for the password. Clears the lockouts that the wrong ones would cause. */
export const askingThePassword = (field: string): Case => ({
  query: `mutation { ${field} }`,
  allowed: 'signed-in',
  stopsAt: 'BAD_USER_INPUT',
  variables: ({ services }) =>
    services.db
      .deleteFrom('lockouts')
      .execute()
      .then(() => ({})),
});

/** A field of `CsvFiles`. */
export const csvCase = (field: string, allowed: Role[]): Case => ({
  query: `{ csv { ${field} { name } } }`,
  allowed,
});
