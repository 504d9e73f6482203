import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  retired: {
    pt: '{name} (retirado: vale para os níveis acima)',
    en: '{name} (retired: holds for the levels above)',
  },
  conflicts: { pt: 'Conflitos', en: 'Conflicts' },
  conflictsHelp: {
    pt: 'Segregação de funções: pares de acessos que ninguém pode ter ao mesmo tempo.',
    en: 'Separation of duties: pairs of access that nobody may hold together.',
  },
  noConflicts: {
    pt: 'Nenhum conflito cadastrado: qualquer combinação de acessos pode ser pedida.',
    en: 'No conflicts yet: any combination of access can be asked for.',
  },
  exceptions: { pt: 'Exceções', en: 'Exceptions' },
  exceptionsHelp: {
    pt: 'Quem pode ter os dois acessos de um conflito, e até quando.',
    en: 'Who may hold both sides of a conflict, and until when.',
  },
  noExceptions: {
    pt: 'Nenhuma exceção. A Segurança da Informação as concede na lista de conflitos.',
    en: 'No exceptions. Information Security grants them in the list of conflicts.',
  },
  pair: { pt: 'Acessos', en: 'Access' },
  reason: { pt: 'Motivo', en: 'Reason' },
  person: { pt: 'Pessoa', en: 'Person' },
  until: { pt: 'Vale até', en: 'Valid until' },
  create: {
    action: { pt: 'Novo conflito', en: 'New conflict' },
    first: { pt: 'Quem tem', en: 'Whoever has' },
    second: { pt: 'Não pode ter', en: 'May not have' },
    reasonHelp: {
      pt: 'Aparece para quem tiver o pedido recusado.',
      en: 'Shown to whoever is refused.',
    },
    refuses: {
      pt: 'Um pedido que junte os dois, ou níveis mais altos deles, é recusado. Contam os pedidos pendentes e os grupos aninhados.',
      en: 'A request that joins the two, or higher levels of them, is refused. Pending requests and nested groups count.',
    },
    keeps: { pt: 'Os acessos já concedidos continuam.', en: 'Grants that exist stay.' },
    done: { pt: 'Conflito cadastrado.', en: 'Conflict added.' },
  },
  remove: {
    action: { pt: 'Excluir', en: 'Delete' },
    title: { pt: 'Excluir conflito', en: 'Delete conflict' },
    allows: {
      pt: 'Os dois acessos voltam a poder ser concedidos à mesma pessoa.',
      en: 'The two can again be granted to one person.',
    },
    done: { pt: 'Conflito excluído.', en: 'Conflict deleted.' },
  },
  except: {
    action: { pt: 'Conceder exceção', en: 'Grant exception' },
    lastDayHelp: { pt: 'Em até um ano.', en: 'Within a year.' },
    allows: {
      pt: 'A pessoa pode pedir os dois acessos. O gestor do sistema ainda decide cada pedido.',
      en: 'The person may ask for both. The system’s owner still decides each request.',
    },
    bounds: {
      pt: 'Um acesso concedido graças à exceção termina, no mais tardar, com ela.',
      en: 'A grant made under the exception ends with it at the latest.',
    },
    done: { pt: 'Exceção concedida.', en: 'Exception granted.' },
  },
} as const satisfies Messages;
