import type { Account } from '../../core/identity/accounts/account.ts';
import { findByLogin } from '../../core/identity/accounts/refresh.ts';
import { actorFor } from '../../core/identity/roles/actor-for.ts';
import type { Context, Services } from '../../core/platform/context.ts';
import type { Role } from '../../core/platform/permissions/permissions.ts';
import { PERSONA_ROLES, type PersonaRole } from './population.ts';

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
export async function actingAs(services: Services, accountId: string): Promise<Context> {
  return { ...services, actor: await actorFor(services, accountId, null) };
}

export async function castOf(services: Services, operators: Operators): Promise<Cast> {
  const cast = {} as Cast;
  for (const persona of PERSONA_ROLES) {
    const { id } = await personaAccount(services, operators[persona].login);
    cast[persona] = await actingAs(services, id);
  }
  return cast;
}
