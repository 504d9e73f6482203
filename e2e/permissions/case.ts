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
