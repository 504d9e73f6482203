import { readCatalogue } from '../../../core/access/catalogue/entitlements.ts';
import { listGroups } from '../../../core/access/catalogue/groups.ts';
import { saveSystem } from '../../../core/access/catalogue/save.ts';
import { getSystem } from '../../../core/access/catalogue/systems.ts';
import type { AccessLevel, EntitlementTerms } from '../../../core/access/catalogue/tables.ts';
import { proposeSystem } from '../../../core/access/proposals/propose.ts';
import { requestAccess } from '../../../core/access/requests/ask.ts';
import { decideRequest } from '../../../core/access/requests/decide.ts';
import {
  createConflict,
  grantException,
} from '../../../core/access/separation-of-duties/manage.ts';
import type { AccountKind } from '../../../core/identity/accounts/kinds.ts';
import { listAccounts } from '../../../core/identity/accounts/search.ts';
import { after } from '../../../core/platform/common/clock.ts';
import { asSystem } from '../../../core/platform/permissions/permit.ts';
import { actingAs, type Cast } from '../cast.ts';
import { DEMO_SYSTEMS } from '../groups.ts';

const DAY = 24;
const STAFF: AccountKind[] = ['MEMBER', 'STAFF'];

/** What each invented system is for, and what its three levels allow. */
const WORDS: Record<string, [system: string, read: string, operate: string, administer: string]> = {
  processos: [
    'Autos judiciais e extrajudiciais.',
    'Ler autos públicos e andamentos.',
    'Juntar peças e movimentar autos.',
    'Criar ofícios e alterar regras de distribuição.',
  ],
  protocolo: [
    'Entrada e saída de documentos.',
    'Localizar documentos e ver o trâmite.',
    'Registrar, digitalizar e expedir documentos.',
    'Manter tipos de documento e numerações.',
  ],
  pessoal: [
    'Cadastro funcional, férias e folha.',
    'Ver assentamentos funcionais.',
    'Lançar férias, licenças e rubricas.',
    'Fechar a folha e alterar tabelas.',
  ],
  contratos: [
    'Contratos, empenhos e pagamentos.',
    'Ver contratos e faturas.',
    'Atestar faturas e pedir pagamentos.',
    'Definir alçadas e cadastrar fiscais.',
  ],
  patrimonio: [
    'Bens e almoxarifado.',
    'Consultar bens e estoques.',
    'Receber, transferir e dar baixa em bens.',
    'Abrir inventários e alterar classes.',
  ],
  pericias: [
    'Pedidos e laudos periciais.',
    'Ler laudos concluídos.',
    'Pedir perícias e anexar laudos.',
    'Distribuir perícias e manter o quadro de peritos.',
  ],
};

const ASKED: [system: string, level: AccessLevel, why: string, approved: boolean][] = [
  ['Processos', 'OPERATE', 'Passei a atuar no gabinete e preciso juntar peças.', true],
  ['Protocolo', 'READ', 'Vou atender o balcão durante as férias de uma colega.', true],
  ['Processos', 'OPERATE', 'Vou atuar na força-tarefa de saúde.', false],
  ['Contratos', 'READ', 'Assumi a fiscalização do contrato de limpeza.', false],
  ['Gestão de Pessoal', 'ADMINISTER', 'Fechamento da folha deste mês.', false],
];

/** The catalogue, whose groups' members become legacy grants, a conflict with an exception, and some requests. */
export async function seedAccess(cast: Cast): Promise<void> {
  const { admin, helpdesk } = cast;
  const ownerId = cast.owner.actor.person?.id ?? '';
  const { items: groups } = await listGroups(admin, { perPage: 1000 });
  for (const { code, name } of DEMO_SYSTEMS) {
    const [description = '', read = '', operate = '', administer = ''] = WORDS[code] ?? [];
    const level = (
      suffix: string,
      terms: Pick<EntitlementTerms, 'level' | 'description' | 'defaultHours' | 'maxHours'>,
    ): EntitlementTerms => ({
      ...terms,
      groupIds: groups.filter((group) => group.name === `${code}-${suffix}`).map(({ id }) => id),
      eligibleKinds:
        terms.level === 'ADMINISTER' || code === 'pessoal' || code === 'pericias' ? STAFF : [],
      eligibleUnitCodes: code === 'pericias' && terms.level === 'ADMINISTER' ? ['PGR'] : [],
      privileged: terms.level === 'ADMINISTER',
      revertsDrift: terms.level === 'ADMINISTER',
    });
    // As Guarita itself: the admin may be in one of these groups, and adopting them would need security.
    await saveSystem(asSystem(admin), null, {
      name,
      description: `${description} Sistema fictício.`,
      ownerIds: [ownerId],
      entitlements: [
        level('consulta', {
          level: 'READ',
          description: read,
          defaultHours: 180 * DAY,
          maxHours: 365 * DAY,
        }),
        level('operacao', {
          level: 'OPERATE',
          description: operate,
          defaultHours: 90 * DAY,
          maxHours: 365 * DAY,
        }),
        level('administracao', {
          level: 'ADMINISTER',
          description: administer,
          defaultHours: 4,
          maxHours: 90 * DAY,
        }),
      ],
    });
  }
  cast.owner = await actingAs(cast.owner, ownerId);

  const catalogue = await readCatalogue(admin);
  const idOf = (system: string, level: AccessLevel): string =>
    catalogue.find((each) => each.systemName === system && each.level === level)?.id ?? '';
  const conflict = await createConflict(admin, {
    firstId: idOf('Contratos', 'OPERATE'),
    secondId: idOf('Patrimônio', 'OPERATE'),
    reason: 'quem atesta a fatura não recebe o bem',
  });

  const filter = { unitCode: 'PR-SP', kind: 'STAFF', status: 'ACTIVE' } as const;
  const { items: people } = await listAccounts(helpdesk, { filter });
  const standIn = people[ASKED.length];
  if (standIn) {
    await grantException(cast.security, {
      accountId: standIn.id,
      conflictId: conflict.id,
      reason: 'Cobre as férias da única colega do setor (fictício).',
      endsAt: after(admin.clock.now(), { days: 20 }),
    });
  }
  for (const [index, [system, level, justification, approved]] of ASKED.entries()) {
    const accountId = people[index]?.id;
    if (!accountId) return;
    const { id } = await requestAccess(helpdesk, {
      accountId,
      entitlementId: idOf(system, level),
      justification,
    });
    if (approved) await decideRequest(cast.owner, { id, approve: true });
  }
}

/**
 * An edit that waits for security: an ordinary level would get the administrators' group. A proposal
 * is rehearsed and rolled back, so this cannot run inside another transaction.
 */
export async function seedProposal({ admin, owner }: Cast): Promise<void> {
  const ownerId = owner.actor.person?.id ?? '';
  const catalogue = await readCatalogue(admin);
  const levels = catalogue.filter(({ systemName }) => systemName === 'Processos');
  const system = await getSystem(admin, levels[0]?.systemId ?? '');
  if (!system) return;
  const shared = levels.filter(({ privileged }) => privileged).flatMap(({ groupIds }) => groupIds);
  const entitlements = levels.map((each) =>
    each.level === 'OPERATE' ? { ...each, groupIds: [...each.groupIds, ...shared] } : each,
  );
  await proposeSystem(admin, {
    id: system.id,
    input: {
      name: system.name,
      description: system.description,
      ownerIds: [ownerId],
      entitlements,
    },
    justification: 'Os gabinetes pedem para criar os próprios ofícios (fictício).',
  });
}
