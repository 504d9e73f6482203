import { sql } from 'kysely';
import type { Account } from '../../core/accounts/account.ts';
import { findByLogin } from '../../core/accounts/refresh.ts';
import type { Context, Services } from '../../core/context.ts';
import { toPerson } from '../../core/permissions/actor.ts';
import type { Role } from '../../core/permissions/permissions.ts';
import type { PersonaRole } from './population.ts';

export type Operators = Record<
  PersonaRole,
  { login: string; password: string; totpSecret: string }
>;

export type Cast = Record<PersonaRole, Context>;

export function roleOf(persona: PersonaRole): { role: Role; unitCode: string | null } {
  const units: Partial<Record<PersonaRole, string>> = { registrar: 'PR-SP', administration: 'PGR' };
  return { role: persona.toUpperCase() as Role, unitCode: units[persona] ?? null };
}

export async function personaAccount(services: Services, login: string): Promise<Account> {
  const account = await findByLogin(services, login);
  if (!account) throw new Error(`The demo’s directory has no ${login}.`);
  return account;
}

/** A context in which a persona acts, for the demo's history. */
export async function actingAs(
  services: Services,
  operators: Operators,
  persona: PersonaRole,
): Promise<Context> {
  const person = toPerson(await personaAccount(services, operators[persona].login));
  const { role, unitCode } = roleOf(persona);
  const { rows } = await sql<{ units: string[] | null }>`
    select units_under(${unitCode}) units`.execute(services.db);
  const roles = [{ role, unitCode, units: rows[0]?.units ?? null }];
  return { ...services, actor: { kind: 'PERSON', person, roles, sessionId: null, address: null } };
}
