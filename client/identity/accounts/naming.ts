import type { Person } from '../../platform/api/schema.generated.ts';

/** Names repeat, so a confirmation always gives the login too. */
export function nameAndLogin({ name, login }: Omit<Person, 'id'>): string {
  return `${name} (${login})`;
}

export function accountPath({ id }: Pick<Person, 'id'>): string {
  return `/contas/${id}`;
}
