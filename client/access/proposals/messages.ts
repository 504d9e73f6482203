import type { CatalogueProposalState } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const proposalStates = {
  PENDING: { pt: 'À espera da Segurança', en: 'Awaiting Security' },
  APPROVED: { pt: 'Aprovada', en: 'Approved' },
  REFUSED: { pt: 'Recusada', en: 'Refused' },
  WITHDRAWN: { pt: 'Retirada', en: 'Withdrawn' },
  SUPERSEDED: { pt: 'Superada por outra alteração', en: 'Superseded by another edit' },
} as const satisfies Record<CatalogueProposalState, Message>;

export const messages = {
  proposals: { pt: 'Propostas', en: 'Proposals' },
  subtitle: {
    pt: 'Alterações do catálogo que precisam da Segurança da Informação.',
    en: 'Edits of the catalogue that need Information Security.',
  },
  card: { pt: 'Alterações do catálogo a decidir', en: 'Catalogue edits to decide' },
  empty: { pt: 'Nenhuma alteração foi proposta.', en: 'No edit has been proposed.' },
  noneWaiting: { pt: 'Nenhuma alteração à espera.', en: 'No edit is waiting.' },
  title: { pt: 'Proposta para {name}', en: 'Proposal for {name}' },
  system: { pt: 'Sistema', en: 'System' },
  state: { pt: 'Situação', en: 'State' },
  proposedBy: { pt: 'Proposta por', en: 'Proposed by' },
  closedBy: { pt: 'Encerrada por', en: 'Closed by' },
  justification: { pt: 'Justificativa', en: 'Justification' },
  note: { pt: 'Nota', en: 'Note' },
  effects: { pt: 'O que a aprovação faz', en: 'What approving does' },
  approve: {
    action: { pt: 'Aprovar', en: 'Approve' },
    effect: {
      pt: 'O catálogo muda agora, e os grupos do diretório em seguida.',
      en: 'The catalogue changes now, and the directory’s groups follow.',
    },
  },
  refuse: {
    action: { pt: 'Recusar', en: 'Refuse' },
    effect: {
      pt: 'O catálogo fica como está. Quem propôs recebe a nota por e-mail.',
      en: 'The catalogue stays as it is. Its author gets the note by mail.',
    },
  },
  withdraw: {
    action: { pt: 'Retirar proposta', en: 'Withdraw proposal' },
    effect: { pt: 'O catálogo fica como está.', en: 'The catalogue stays as it is.' },
  },
} as const satisfies Messages;
