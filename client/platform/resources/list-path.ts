/** The address of a list with its filters set. */
export function listPath(resource: string, filter: Record<string, string>): string {
  return `/${resource}?${new URLSearchParams({ filter: JSON.stringify(filter) })}`;
}
