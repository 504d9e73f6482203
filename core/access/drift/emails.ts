import type { Account } from '../../identity/accounts/account.ts';
import { holdersOf, substitutesOf } from '../../identity/roles/holders.ts';
import type { Change } from '../../platform/commit.ts';
import { groupBy, idsOf, indexBy } from '../../platform/common/collections.ts';
import { bulleted, queueMail } from '../../platform/mail/outbox.ts';
import { ownersOf } from '../catalogue/systems.ts';
import type { Approver } from '../requests/tables.ts';
import { memberName, type Case } from './findings.ts';

function lineOf(each: Case): string {
  return `${memberName(each)} ${each.kind === 'ADDED' ? 'entrou em' : 'saiu de'} ${each.group.name}`;
}

/** One email for each system and reader. */
async function write(
  change: Change,
  roles: Approver[],
  cases: Case[],
  subject: string,
  opening: string,
): Promise<void> {
  for (const [systemId, ofSystem] of groupBy(cases, (each) => each.systemId)) {
    const readers: Account[] = [];
    if (roles.includes('OWNER')) {
      const owners = (await ownersOf(change, [systemId])).get(systemId) ?? [];
      readers.push(...owners, ...(await substitutesOf(change, 'OWNER', owners)));
    }
    if (roles.includes('SECURITY')) readers.push(...(await holdersOf(change, 'SECURITY', null)));
    const link = `${change.policy.publicUrl}/divergencias`;
    await queueMail(
      change,
      [...indexBy(readers, ({ id }) => id).values()].map((to) => ({
        to,
        subject: `${subject}: ${ofSystem[0]?.entitlement.systemName}`,
        paragraphs: [opening, bulleted(ofSystem.map(lineOf)), link],
      })),
    );
  }
}

export async function tellOwners(
  change: Change,
  { opened, reverted, heldBack }: Record<'opened' | 'reverted' | 'heldBack', Case[]>,
): Promise<void> {
  const toldApart = new Set(idsOf([...reverted, ...heldBack]));
  await write(
    change,
    ['OWNER'],
    opened.filter(({ id }) => !toldApart.has(id)),
    'Divergências à espera da sua decisão',
    'Os grupos do sistema diferem dos acessos concedidos. Adote ou desfaça cada alteração:',
  );
  await write(
    change,
    ['OWNER'],
    reverted,
    'Divergências desfeitas automaticamente',
    'Estas alterações foram feitas com outra ferramenta, e o Guarita as desfaz, como o catálogo manda:',
  );
  await write(
    change,
    ['OWNER', 'SECURITY'],
    heldBack,
    'Remoção automática suspensa',
    'O Guarita removeria um número incomum de pessoas, e por isso não removeu nenhuma destas. Adote ou desfaça cada inclusão:',
  );
}

export function askSecondApproval(change: Change, role: Approver, cases: Case[]): Promise<void> {
  return write(
    change,
    [role],
    cases,
    'Adoção de acesso de administrador à espera da sua aprovação',
    `${change.actor.person?.name ?? 'Alguém'} aprovou a adoção destas inclusões, que só vale com uma segunda aprovação:`,
  );
}
