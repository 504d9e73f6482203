import { sql, type SelectQueryBuilder } from 'kysely';
import { ownersOf, systemsById } from '../../access/catalogue/systems.ts';
import type { System } from '../../access/catalogue/tables.ts';
import { holdersOf } from '../../identity/roles/holders.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { BRASILIA } from '../../platform/common/clock.ts';
import { groupBy } from '../../platform/common/collections.ts';
import { dayAt, daysBetween, formatDay, type Day } from '../../platform/common/days.ts';
import { asId, requiredText, type Maybe } from '../../platform/common/input.ts';
import { badInput, notFound } from '../../platform/common/refusal.ts';
import { refuseIfStale, versionOf } from '../../platform/common/stale.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf, type Tables } from '../../platform/database/database.ts';
import { mailEach } from '../../platform/mail/outbox.ts';
import { selfIds } from '../../platform/permissions/actor.ts';
import { authorize, deny } from '../../platform/permissions/authorize.ts';
import { riskDecided, riskOpened } from './events.ts';
import type { RiskAnalysis, Statement } from './tables.ts';
import { nameOfRisk } from './wording.ts';

interface Decision {
  accept: boolean;
  note: string;
  reviewOn: Day;
  version?: Maybe<string>;
}

const MAX_DAYS_TO_REVIEW = 731;
const NO_SUCH_RISK = {
  pt: 'Esta análise não existe, ou o sistema já não declara este risco.',
  en: 'There is no such analysis, or the system no longer declares this risk.',
};

/** The analyses of what systems declare now. A decision lasts to the end of its review date. */
export function selectRisks({
  db,
  clock,
}: Services): SelectQueryBuilder<Tables & { risks: RiskAnalysis }, 'risks', RiskAnalysis> {
  const state = sql<RiskAnalysis['state']>`case when accepted is null then 'OPEN'
    when review_on < ${dayAt(clock.now(), BRASILIA)} then 'REVIEW_DUE'
    when accepted then 'ACCEPTED' else 'REFUSED' end`;
  const current = db.selectFrom('riskAnalyses').selectAll().select(state.as('state'));
  return db.selectFrom(current.where('closedAt', 'is', null).as('risks')).selectAll();
}

export async function risksOf(
  services: Services,
  systemIds: readonly string[],
): Promise<Map<string, RiskAnalysis[]>> {
  const query = selectRisks(services).where('systemId', '=', anyOf(systemIds)).orderBy('risk');
  return groupBy(await query.execute(), ({ systemId }) => systemId);
}

/**
 * Opens and closes risk analyses to match the declaration. A decision covers only what was
 * declared, so a different length limit or hash opens a new analysis.
 */
export async function followRisks(
  change: Change,
  system: System,
  { storage, maxLength }: Statement,
): Promise<void> {
  type Declared = Pick<RiskAnalysis, 'risk' | 'maxLength'>;
  const declared: Declared[] = [];
  if (maxLength) declared.push({ risk: 'LENGTH_LIMIT', maxLength });
  if (storage === 'MD5' || storage === 'SHA1') declared.push({ risk: storage, maxLength: null });
  const known = (await risksOf(change, [system.id])).get(system.id) ?? [];
  const isAmong = (others: Declared[], { risk, maxLength }: Declared): boolean =>
    others.some((other) => other.risk === risk && other.maxLength === maxLength);

  for (const { id } of known.filter((each) => !isAmong(declared, each))) {
    const analysis = change.db.updateTable('riskAnalyses').where('id', '=', id);
    await analysis.set({ closedAt: change.now }).execute();
  }
  for (const risk of declared.filter((each) => !isAmong(known, each))) {
    const opening = { systemId: system.id, openedBy: selfIds(change.actor), openedAt: change.now };
    await change.db
      .insertInto('riskAnalyses')
      .values({ ...risk, ...opening })
      .execute();
    change.audit(riskOpened, null, { ...risk, system: system.name }, system.id);
    const email = {
      subject: `Análise de risco a decidir: ${system.name}`,
      paragraphs: [
        `O sistema ${system.name} declarou: ${nameOfRisk(risk).pt}.`,
        `${change.policy.publicUrl}/declaracoes`,
      ],
    };
    const security = await holdersOf(change, 'SECURITY', null);
    await mailEach(change, security, email);
  }
}

export async function decideRisk(
  context: Context,
  id: string,
  { accept: accepted, reviewOn, ...decision }: Decision,
): Promise<RiskAnalysis> {
  const permit = await authorize(context, 'risk:decide');
  const read = (services: Services) =>
    selectRisks(services)
      .where('id', '=', asId(id))
      .executeTakeFirstOrThrow(() => notFound(NO_SUCH_RISK));
  const { systemId, openedBy, risk, maxLength } = await read(permit);
  if (selfIds(permit.actor).some((self) => openedBy.includes(self))) {
    await deny(permit, 'risk:decide', undefined, {
      pt: 'Quem declarou um risco não o decide.',
      en: 'Whoever declared a risk does not decide it.',
    });
  }
  const note = requiredText('note', decision.note);
  const days = daysBetween(dayAt(permit.clock.now(), BRASILIA), reviewOn);
  if (days < 1 || days > MAX_DAYS_TO_REVIEW) {
    throw badInput('reviewOn', {
      pt: 'A revisão fica entre amanhã e dois anos.',
      en: 'The review is between tomorrow and two years from now.',
    });
  }

  return commit(permit, async (change) => {
    await change.db
      .selectFrom('riskAnalyses')
      .select('id')
      .where('id', '=', asId(id))
      .forUpdate()
      .execute();
    refuseIfStale(versionOfDecision(await read(change)), decision.version);
    const decidedBy = change.actor.person?.id ?? null;
    await change.db
      .updateTable('riskAnalyses')
      .set({ accepted, note, reviewOn, decidedBy, decidedAt: change.now })
      .where('id', '=', asId(id))
      .execute();
    const system = (await systemsById(change, [systemId])).get(systemId)?.name ?? '';
    change.audit(
      riskDecided,
      null,
      { system, risk, maxLength, accepted, note, reviewOn },
      systemId,
    );
    const email = {
      subject: `Risco ${accepted ? 'aceito' : 'recusado'}: ${system}`,
      paragraphs: [
        `${nameOfRisk({ risk, maxLength }).pt}.`,
        note,
        `Revisão em ${formatDay(reviewOn)}.`,
      ],
    };
    const owners = (await ownersOf(change, [systemId])).get(systemId) ?? [];
    await mailEach(change, owners, email);
    return read(change);
  });
}

export function versionOfDecision({ accepted, note, reviewOn }: RiskAnalysis): string {
  return versionOf([accepted, note, reviewOn]);
}
