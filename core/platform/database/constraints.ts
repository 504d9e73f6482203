import pg from 'pg';
import type { Refusal } from '../common/refusal.ts';

const SQL_STATES = {
  deadlock: ['40P01'],
  reference: ['23503'],
  uniqueness: ['23505'],
  /** No right, a read-only connection, or no such function. */
  notAllowed: ['42501', '25006', '42883'],
  encoding: ['22021', '22P05'],
};

export function isViolation(error: unknown, rule: keyof typeof SQL_STATES): boolean {
  return error instanceof pg.DatabaseError && SQL_STATES[rule].includes(error.code ?? '');
}

/** For `.catch()`: where the database enforces a rule, turns its error into a refusal. */
export function violates(
  rule: keyof typeof SQL_STATES,
  refusal: Refusal,
): (error: unknown) => never {
  return (error) => {
    throw isViolation(error, rule) ? refusal : error;
  };
}
