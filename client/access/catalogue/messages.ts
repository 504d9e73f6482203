import type { AccessLevel } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const levelNames = {
  READ: { pt: 'Consulta', en: 'Read' },
  OPERATE: { pt: 'Operação', en: 'Operate' },
  ADMINISTER: { pt: 'Administração', en: 'Administer' },
} as const satisfies Record<AccessLevel, Message>;

export const messages = {
  catalogue: { pt: 'Catálogo', en: 'Catalogue' },
  subtitle: {
    pt: 'Os sistemas a que se pode pedir acesso, e quem decide.',
    en: 'The systems that people can ask access to, and who decides.',
  },
  empty: {
    pt: 'O catálogo está vazio. Cadastre um sistema para que se possa pedir acesso a ele.',
    en: 'The catalogue is empty. Add a system so that people can ask access to it.',
  },
  system: { pt: 'Sistema', en: 'System' },
  search: { pt: 'Buscar sistema', en: 'Search systems' },
  add: { pt: 'Novo sistema', en: 'New system' },
  description: { pt: 'Para que serve', en: 'What it is for' },
  owners: { pt: 'Gestores', en: 'Owners' },
  ownersHelp: {
    pt: 'Decidem os pedidos. Indique dois ou mais: ninguém decide o próprio pedido.',
    en: 'They decide requests. Name two or more: nobody decides their own request.',
  },
  levels: { pt: 'Níveis', en: 'Levels' },
  saved: { pt: 'Sistema salvo.', en: 'System saved.' },
  level: {
    offered: { pt: 'Oferecer este nível', en: 'Offer this level' },
    description: { pt: 'O que permite', en: 'What it allows' },
    descriptionHelp: {
      pt: 'Quem pede e quem decide leem este texto.',
      en: 'Requesters and approvers read this.',
    },
    groups: { pt: 'Grupos do diretório', en: 'Directory groups' },
    kinds: { pt: 'Vínculos que podem pedir', en: 'Eligible kinds' },
    kindsHelp: { pt: 'Em branco, todos.', en: 'Blank means all.' },
    units: { pt: 'Unidades que podem pedir', en: 'Eligible units' },
    unitsHelp: {
      pt: 'Inclui as subordinadas. Em branco, todas.',
      en: 'With the units under them. Blank means all.',
    },
    byDefault: { pt: 'Duração padrão', en: 'Default duration' },
    longest: { pt: 'Duração máxima', en: 'Longest duration' },
    upTo: { pt: 'até {duration}', en: 'up to {duration}' },
    privileged: { pt: 'É acesso de administrador', en: 'It is administrator-level' },
    needsSecurity: {
      pt: 'A Segurança da Informação também aprova.',
      en: 'Information Security approves too.',
    },
    reverts: { pt: 'Desfazer alterações feitas por fora', en: 'Revert outside changes' },
    revertsHelp: { pt: 'Sem perguntar ao gestor.', en: 'Without asking the owner.' },
    noneOffered: { pt: 'Ofereça ao menos um nível.', en: 'Offer at least one level.' },
  },
  saving: {
    adopts: {
      pt: 'Quem já está nos grupos é adotado, com um acesso herdado à espera de revisão. Ninguém é retirado de um grupo que entra no catálogo.',
      en: 'Present members of the groups are adopted, with a legacy grant that awaits review. Nobody is stripped from a group that joins the catalogue.',
    },
    manages: {
      pt: 'Daí em diante, quem entrar ou sair desses grupos por outra ferramenta vira uma divergência.',
      en: 'From then on, a member added or removed with another tool is drift.',
    },
    owners: {
      pt: 'Os gestores recebem o papel Gestor do sistema, que exige segundo fator.',
      en: 'The owners get the role System owner, which needs a second factor.',
    },
  },
  review: {
    action: { pt: 'Revisar', en: 'Review' },
    title: { pt: 'Confira antes de salvar', en: 'Check before saving' },
    before: { pt: 'Como está', en: 'As it is' },
    after: { pt: 'Como fica', en: 'As it will be' },
    joins: {
      pt: '{count} pessoa entra em {group} | {count} pessoas entram em {group}',
      en: '{count} person joins {group} | {count} people join {group}',
    },
    leaves: {
      pt: '{count} pessoa sai de {group} | {count} pessoas saem de {group}',
      en: '{count} person leaves {group} | {count} people leave {group}',
    },
    nobody: { pt: 'Ninguém entra nem sai de um grupo.', en: 'Nobody joins or leaves a group.' },
    adopted: {
      pt: '{count} pessoa que já está nos grupos ganha um acesso herdado. | {count} pessoas que já estão nos grupos ganham um acesso herdado.',
      en: '{count} person who is in the groups already gets a legacy grant. | {count} people who are in the groups already get a legacy grant.',
    },
    conflicts: {
      pt: 'Conflitos de funções impedem esta alteração',
      en: 'Duty conflicts stop this edit',
    },
    needsSecurity: {
      pt: 'Precisa da aprovação da Segurança da Informação',
      en: 'It needs Information Security’s approval',
    },
    justification: { pt: 'Justificativa', en: 'Justification' },
    propose: { pt: 'Enviar para aprovação', en: 'Send for approval' },
    proposed: {
      pt: 'Proposta enviada. Nada muda até a aprovação.',
      en: 'Proposal sent. Nothing changes until it is approved.',
    },
  },
  duration: {
    unit: { pt: '{label}: dias ou horas', en: '{label}: days or hours' },
    units: { d: { pt: 'dias', en: 'days' }, h: { pt: 'horas', en: 'hours' } },
    days: { pt: '{count} dia | {count} dias', en: '{count} day | {count} days' },
    hours: { pt: '{count} hora | {count} horas', en: '{count} hour | {count} hours' },
    notWhole: {
      pt: 'Digite um número inteiro, de 1 em diante.',
      en: 'Type a whole number, 1 or more.',
    },
    atMost: { pt: 'No máximo {duration}.', en: 'At most {duration}.' },
  },
} as const satisfies Messages;
