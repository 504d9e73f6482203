import type {
  DriftKind,
  DriftState,
  GrantOrigin,
  MemberKind,
} from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  drift: { pt: 'Divergências', en: 'Drift' },
  subtitle: {
    pt: 'Quem entrou ou saiu de um grupo do catálogo com outra ferramenta.',
    en: 'Who joined or left a group of the catalogue with another tool.',
  },
  empty: {
    pt: 'Os grupos do catálogo conferem com os acessos concedidos.',
    en: 'The catalogue’s groups agree with the grants.',
  },
  member: { pt: 'Membro', en: 'Member' },
  change: { pt: 'Alteração', en: 'Change' },
  found: { pt: 'Encontrada em', en: 'Found' },
  which: { pt: 'Divergências a resolver', en: 'Findings to resolve' },
  automatically: { pt: 'Automaticamente', en: 'Automatically' },
  heldBack: { pt: 'Remoção suspensa', en: 'Removal stopped' },
  heldBackTitle: {
    pt: 'Remoção automática suspensa: {count} inclusão aguarda decisão | Remoção automática suspensa: {count} inclusões aguardam decisão',
    en: 'Automatic removal stopped: {count} addition awaits a decision | Automatic removal stopped: {count} additions await a decision',
  },
  heldBackHelp: {
    pt: 'O número era incomum, e por isso ninguém foi removido. Confira e adote ou desfaça.',
    en: 'The number was unusual, so nobody was removed. Check them, then adopt or revert.',
  },
  endorsed: {
    pt: '{name} aprovou. Falta a segunda aprovação.',
    en: '{name} has approved. The second approval is missing.',
  },
  adopt: {
    action: { pt: 'Adotar', en: 'Adopt' },
    several: { pt: 'Adotar várias', en: 'Adopt several' },
    reason: { pt: 'Justificativa', en: 'Justification' },
    term: { pt: 'Prazo', en: 'Term' },
    usualTerm: { pt: 'O padrão do acesso', en: 'The entitlement’s default' },
    days: { pt: '{count} dia | {count} dias', en: '{count} day | {count} days' },
    termHelp: {
      pt: 'Nunca passa do máximo do acesso nem do vínculo da pessoa.',
      en: 'Never beyond the entitlement’s maximum or the person’s engagement.',
    },
    ADDED: {
      pt: '{who} fica em {group}, com um acesso aprovado por você.',
      en: '{who} stays in {group}, with a grant that you approve.',
    },
    REMOVED: {
      pt: '{who} perde o acesso {access}, com todos os grupos dele.',
      en: '{who} loses the grant {access}, with all its groups.',
    },
    addedNonAccount: {
      pt: '{who} fica em {group}, sem prazo, e deixa de ser divergência.',
      en: '{who} stays in {group}, with no end, and is no longer a finding.',
    },
    needsTwo: {
      pt: '{who} em {group}: a adoção só vale com a aprovação de um gestor e a da Segurança da Informação.',
      en: '{who} in {group}: the adoption takes the approval of an owner and of Information Security.',
    },
    done: { pt: 'Decisão registrada.', en: 'Decision recorded.' },
  },
  revert: {
    action: { pt: 'Desfazer', en: 'Revert' },
    several: { pt: 'Desfazer várias', en: 'Revert several' },
    ADDED: { pt: '{who} sai de {group}.', en: '{who} leaves {group}.' },
    REMOVED: { pt: '{who} volta para {group}.', en: '{who} goes back into {group}.' },
    done: {
      pt: 'O Guarita está corrigindo o diretório.',
      en: 'Guarita is correcting the directory.',
    },
  },
  why: {
    groups: { pt: 'Grupos', en: 'Groups' },
    none: { pt: 'Não pertence a nenhum grupo.', en: 'Belongs to no group.' },
    granted: { pt: 'Por um acesso concedido.', en: 'By a grant.' },
    through: { pt: 'Por meio de {groups}.', en: 'Through {groups}.' },
    leaving: { pt: 'Em remoção', en: 'Being removed' },
    unexplained: { pt: 'Sem explicação', en: 'Unexplained' },
    noGrant: {
      pt: 'O grupo está no catálogo, e nenhum acesso concedido o explica.',
      en: 'The group is in the catalogue, and no grant explains it.',
    },
    unmanaged: {
      pt: 'Fora do catálogo: o Guarita não sabe o motivo.',
      en: 'Not in the catalogue: Guarita does not know the reason.',
    },
    by: { pt: 'por {name}', en: 'by {name}' },
    until: { pt: 'até {at}', en: 'until {at}' },
    awaitsReview: { pt: 'à espera de revisão', en: 'awaiting review' },
  },
} as const satisfies Messages;

export const stateNames = {
  OPEN: { pt: 'Aberta', en: 'Open' },
  ADOPTED: { pt: 'Adotada', en: 'Adopted' },
  REVERTED: { pt: 'Desfeita', en: 'Reverted' },
  VANISHED: { pt: 'Deixou de existir', en: 'Went away' },
} as const satisfies Record<DriftState, Message>;

export const changeNames = {
  ADDED: { pt: 'Entrou em {group}', en: 'Joined {group}' },
  REMOVED: { pt: 'Saiu de {group}', en: 'Left {group}' },
} as const satisfies Record<DriftKind, Message>;

export const memberKindNames = {
  ACCOUNT: { pt: 'Conta', en: 'Account' },
  GROUP: { pt: 'Grupo: seus membros têm este acesso', en: 'Group: its members have this access' },
  UNKNOWN: { pt: 'Não é conta nem grupo conhecido', en: 'No known account or group' },
} as const satisfies Record<MemberKind, Message>;

export const originNames = {
  REQUEST: { pt: 'aprovado', en: 'approved' },
  LEGACY: { pt: 'herdado', en: 'legacy' },
  ADOPTED: { pt: 'adotado', en: 'adopted' },
} as const satisfies Record<GrantOrigin, Message>;
