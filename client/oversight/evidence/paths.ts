export function dossierPath(account: { id: string }, hold?: { id: string }): string {
  return `/contas/${account.id}/dossie${hold ? `?bloqueio=${hold.id}` : ''}`;
}
