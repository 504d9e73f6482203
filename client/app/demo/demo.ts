import { queryOptions } from '@tanstack/react-query';
import { fetchJson } from '../../platform/api/request.ts';
import type { Role } from '../../platform/api/schema.generated.ts';

/** Only `guarita demo` adds this tag, and only it serves the /demo endpoints. */
export const isDemo = document.querySelector('meta[name="guarita-demo"]') !== null;

interface Persona {
  role: Role | null;
  unitCode: string | null;
  /** Only for the persona with no role. */
  login?: string;
  password?: string;
}

export const personasQuery = queryOptions({
  queryKey: ['demo', 'personas'],
  queryFn: () => fetchJson<Persona[]>('/demo/personas'),
  enabled: isDemo,
});
