import { sql } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import { holdersOf, registrarsOf } from '../../identity/roles/holders.ts';
import type { Change } from '../../platform/commit.ts';
import { before } from '../../platform/common/clock.ts';
import { chunks, groupBy } from '../../platform/common/collections.ts';
import { dayAt, formatDay } from '../../platform/common/days.ts';
import type { Services } from '../../platform/context.ts';
import { anyOf } from '../../platform/database/database.ts';
import { bulleted, queueMail } from '../../platform/mail/outbox.ts';
import type { Standing } from './standing.ts';
import { isPresentPassword } from './states.ts';

/** Followed by the login. */
const NOTICE_SUBJECT = 'Venceu a senha de ';
/** An email still unsent after this long counts as delayed. */
const USUAL_DELAY = { minutes: 30 };
const PEOPLE_PER_EMAIL = 200;

/** The last day of a deadline that falls at midnight. */
export function lastDayOf({ changeBy, timeZone }: Standing): string {
  return changeBy ? formatDay(dayAt(new Date(changeBy.getTime() - 1), timeZone)) : '';
}

function subjectFor({ step, login }: Standing): string {
  if (step === 'NOTIFIED') return NOTICE_SUBJECT + login;
  return step === 'FORCED' ? `Troque a senha de ${login}` : `A senha de ${login} está para vencer`;
}

function news(standing: Standing): string {
  const { step, verdict, termEndsAt, timeZone } = standing;
  if (step === 'NOTIFIED')
    return `venceu e deve ser trocada até o fim de ${lastDayOf(standing)} (art. 8º, § 1º)`;
  if (step !== 'FORCED')
    return `vence em ${formatDay(dayAt(termEndsAt ?? new Date(0), timeZone))} (art. 8º)`;
  return verdict === 'WEAK'
    ? 'não cumpre as regras de segurança e precisa ser trocada agora (art. 13, § 2º)'
    : 'precisa ser trocada agora (art. 8º)';
}

/** Tells each person of their password's new step. Registrars pass it on to those with no mailbox. */
export async function tellOfSteps(change: Change, standings: Standing[]): Promise<void> {
  const page = `${change.policy.publicUrl}/conta`;
  await queueMail(
    change,
    standings.map((to) => ({
      to,
      subject: subjectFor(to),
      paragraphs: [
        `A senha da sua conta ${to.login} ${news(to)}, conforme a IN SG/MPF nº 11/2014.`,
        `Troque-a em ${page}`,
      ],
    })),
  );

  // Registrars are not told about weak passwords. Only the owner is, when they sign in.
  const unreached = standings.filter(({ email, verdict }) => !email && verdict !== 'WEAK');
  for (const [unitCode, people] of groupBy(unreached, (each) => each.unitCode)) {
    const messengers = await messengersOf(change, unitCode);
    const emails = chunks(people, PEOPLE_PER_EMAIL).map((some) => ({
      subject: `Avise estas pessoas sobre a troca de senha (${unitCode ?? 'sem unidade'})`,
      paragraphs: [
        `Estas pessoas não têm e-mail. Avise-as de que devem trocar a senha em ${page}`,
        bulleted(some.map((each) => `${each.name} (${each.login}): a senha ${news(each)}`)),
      ],
    }));
    await queueMail(
      change,
      messengers.flatMap((to) => emails.map((email) => ({ to, ...email }))),
    );
  }
}

/** The unit's registrars, or its helpdesk if none of them can be written to. */
async function messengersOf(services: Services, unitCode: string | null): Promise<Account[]> {
  const registrars = await registrarsOf(services, unitCode);
  return registrars.some(({ email }) => email)
    ? registrars
    : holdersOf(services, 'HELPDESK', unitCode);
}

/** The accounts whose notice the mail server has not accepted yet. `among` limits the search. */
export async function unsentNotices({ db, clock }: Services, among?: string[]): Promise<string[]> {
  const rows = await db
    .selectFrom('passwordStates as state')
    .innerJoin('accounts', (join) => join.on(isPresentPassword))
    .select('accounts.id')
    .where('step', '=', 'NOTIFIED')
    .where('notifiedAt', '<', before(clock.now(), USUAL_DELAY))
    .where(sql<boolean>`exists (select from outbox where subject = ${NOTICE_SUBJECT} || login)`)
    .$if(!!among, (query) => query.where('accounts.id', '=', anyOf(among ?? [])))
    .execute();
  return rows.map(({ id }) => id);
}
