import type { Account } from '../../identity/accounts/account.ts';
import { accessEnds, type AccessEnd } from '../../identity/accounts/ends.ts';
import { holdersOf } from '../../identity/roles/holders.ts';
import type { Change } from '../../platform/commit.ts';
import { groupBy, indexBy } from '../../platform/common/collections.ts';
import { formatDay } from '../../platform/common/days.ts';
import { bulleted, mailEach } from '../../platform/mail/outbox.ts';
import type { Case } from './actions.ts';
import { protocolOf } from './departure.ts';
import type { Departure } from './tables.ts';

const PRIVILEGED = '. Conta privilegiada: só a Segurança da Informação pode reverter';

/**
 * The notice to IT that Art. 17, sole paragraph, demands: one email per unit, however many leave.
 * Security gets it too if an account is privileged, since nobody else can reverse that one.
 */
export async function tellHelpdesk(
  change: Change,
  notices: { account: Account; departure: Departure; immediate: boolean }[],
): Promise<void> {
  const { publicUrl, departureFinalDays } = change.policy;
  for (const [unitCode, ofUnit] of groupBy(notices, ({ account }) => account.unitCode)) {
    const lines = ofUnit.map(({ account, departure, immediate }) => {
      const when = immediate ? 'acesso encerrado agora' : 'acesso termina no fim desse dia';
      return `${protocolOf(departure)}: ${account.name} (${account.login}), último dia ${formatDay(departure.lastDay)}, ${when}${account.privileged ? PRIVILEGED : ''}`;
    });
    const who = ofUnit.length > 1 ? `${ofUnit.length} pessoas` : ofUnit[0]?.account.name;
    const email = {
      subject: `Desligamento de ${who} (${unitCode ?? 'sem unidade'})`,
      paragraphs: [
        'Comunicação de desligamento (art. 17, parágrafo único, da IN SG/MPF nº 11/2014):',
        bulleted(lines),
        `Encerrado o acesso, confirme o cancelamento, ou reverta-o se foi engano. Sem resposta, ele se torna definitivo em ${departureFinalDays} dias: ${publicUrl}/desligamentos`,
      ],
    };
    const accounts = ofUnit.map(({ account }) => account);
    await mailEach(change, await readersOf(change, unitCode, accounts), email);
  }
}

const REASONS: Record<AccessEnd['reason'], string> = {
  NOTICE: 'desligamento comunicado',
  OWN_DAY: 'último dia da pessoa',
  CONTRACT: 'fim do contrato',
  DEPARTED: 'acesso encerrado',
};

export function endInWords(end: AccessEnd | undefined): string {
  return end ? `${formatDay(end.lastDay)} (${REASONS[end.reason]})` : 'sem data';
}

/** Helpdesk was told of the notice, and would otherwise go on expecting the departure. */
export async function tellOfWithdrawal(
  change: Change,
  { account, departure }: Case,
): Promise<void> {
  const end = (await accessEnds(change, [account.id])).get(account.id);
  await mailEach(change, await readersOf(change, account.unitCode, [account]), {
    subject: `Comunicação retirada: ${account.name} (${account.unitCode ?? 'sem unidade'})`,
    paragraphs: [
      `A comunicação de desligamento ${protocolOf(departure)}, de ${account.name} (${account.login}), para ${formatDay(departure.lastDay)}, foi retirada.`,
      `Fim do acesso: ${endInWords(end)}.`,
      `${change.policy.publicUrl}/desligamentos/${departure.id}`,
    ],
  });
}

async function readersOf(
  change: Change,
  unitCode: string | null,
  accounts: Account[],
): Promise<Awaited<ReturnType<typeof holdersOf>>> {
  const helpdesk = await holdersOf(change, 'HELPDESK', unitCode);
  const security = accounts.some(({ privileged }) => privileged)
    ? await holdersOf(change, 'SECURITY', unitCode)
    : [];
  return [...indexBy([...helpdesk, ...security], ({ id }) => id).values()];
}
