import type { Change } from '../commit.ts';
import { groupBy } from '../common/collections.ts';
import { dayAt, formatDay } from '../common/days.ts';
import { bulleted, queueMail } from '../mail/outbox.ts';
import { registrarsOf } from '../roles/holders.ts';
import type { Standing } from './standing.ts';

/** The last day of a deadline that falls at midnight. */
export function lastDayOf({ changeBy, timeZone }: Standing): string {
  return changeBy ? formatDay(dayAt(new Date(changeBy.getTime() - 1), timeZone)) : '';
}

function news(standing: Standing): string {
  const { stage, verdict, termEndsAt, timeZone } = standing;
  if (stage === 'NOTIFIED')
    return `venceu e deve ser trocada até o fim de ${lastDayOf(standing)} (art. 8º, § 1º)`;
  if (stage !== 'FORCED')
    return `vence em ${formatDay(dayAt(termEndsAt ?? new Date(0), timeZone))} (art. 8º)`;
  return verdict === 'WEAK'
    ? 'não cumpre as regras de segurança e precisa ser trocada agora (art. 13, § 2º)'
    : 'precisa ser trocada agora (art. 8º)';
}

/** Tells each person of their password's new stage. Registrars pass it on to those with no mailbox. */
export async function tellOfStages(change: Change, standings: Standing[]): Promise<void> {
  const page = `${change.policy.publicUrl}/conta`;
  await queueMail(
    change,
    standings.map((to) => ({
      to,
      subject:
        to.stage === 'NOTIFIED' || to.stage === 'FORCED'
          ? `Troque a senha de ${to.login}`
          : `A senha de ${to.login} está para vencer`,
      paragraphs: [
        `A senha da sua conta ${to.login} ${news(to)}, conforme a IN SG/MPF nº 11/2014.`,
        `Troque-a em ${page}`,
      ],
    })),
  );

  // That a password is weak is told to its owner alone, who sees it on signing in.
  const unreached = standings.filter(({ email, verdict }) => !email && verdict !== 'WEAK');
  for (const [unitCode, people] of groupBy(unreached, (each) => each.unitCode)) {
    const letter = {
      subject: `Avise estas pessoas sobre a troca de senha (${unitCode ?? 'sem unidade'})`,
      paragraphs: [
        `Estas pessoas não têm e-mail. Avise-as de que devem trocar a senha em ${page}`,
        bulleted(people.map((each) => `${each.name} (${each.login}): a senha ${news(each)}`)),
      ],
    };
    await queueMail(
      change,
      (await registrarsOf(change, unitCode)).map((to) => ({ to, ...letter })),
    );
  }
}
