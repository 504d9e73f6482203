import { accountsById, type Account } from '../../identity/accounts/account.ts';
import { formatInstant } from '../../platform/common/clock.ts';
import { fold, type Language, type Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { toCsv } from '../../platform/spreadsheets/csv.ts';
import { entitlementsById, nameOf } from '../catalogue/entitlements.ts';
import type { Entitlement } from '../catalogue/tables.ts';
import { grantsById } from '../grants/grants.ts';
import type { Grant } from '../grants/tables.ts';
import { describeEnd, verdictsOfGrants } from '../grants/verdicts.ts';
import { isRevoked, selectReadable } from './items.ts';
import { getReview } from './reviews.ts';
import type { ReviewItemState } from './tables.ts';

const HEADER: Text = {
  pt: 'Nome;Login;Unidade;Acesso;Origem;Justificativa;Fim;Resultado;Revisor;Em nome de;Quando;Observação;Diretório',
  en: 'Name;Login;Unit;Access;Origin;Justification;End;Result;Reviewer;On behalf of;When;Note;Directory',
};

const ORIGINS: Record<Grant['origin'], Text> = {
  REQUEST: { pt: 'Pedido', en: 'Request' },
  LEGACY: { pt: 'Herdado', en: 'Legacy' },
  ADOPTED: { pt: 'Adotado', en: 'Adopted' },
};

const RESULTS: Record<ReviewItemState, Text> = {
  PENDING: { pt: 'A revisar', en: 'To review' },
  KEPT: { pt: 'Mantido', en: 'Kept' },
  REVOKED: { pt: 'Revogado', en: 'Revoked' },
  KEPT_UNANSWERED: { pt: 'Mantido sem resposta', en: 'Kept unanswered' },
  REVOKED_UNANSWERED: { pt: 'Revogado sem resposta', en: 'Revoked unanswered' },
  ENDED: { pt: 'Terminou antes', en: 'Ended meanwhile' },
  CANCELLED: { pt: 'Não revisado', en: 'Not reviewed' },
};

/** Every item that the actor may read, with its result so far, as CSV. */
export async function reviewReport(
  context: Context,
  id: string,
  language: Language,
): Promise<{ name: string; content: string }> {
  const review = await getReview(context, id);
  const items = await selectReadable(context, review.id).execute();
  const grants = await grantsById(
    context,
    items.map(({ grantId }) => grantId),
  );
  const entitlementIds = new Set([...grants.values()].map(({ entitlementId }) => entitlementId));
  const entitlements = await entitlementsById(context, [...entitlementIds]);
  const named = items.flatMap((item) => [item.accountId, item.decidedBy, item.onBehalfOf]);
  const people = await accountsById(
    context,
    [...new Set(named)].filter((each) => each !== null),
  );
  const verdicts = await verdictsOfGrants(
    context,
    items.filter(isRevoked).map(({ grantId }) => grantId),
  );
  const loginOf = (accountId: string | null): string => people.get(accountId ?? '')?.login ?? '';

  const rows = items.map((item) => {
    const { name, login, timeZone } = people.get(item.accountId) as Account;
    const grant = grants.get(item.grantId) as Grant;
    const verdict = isRevoked(item) && verdicts.get(grant.id);
    const when = (instant: Date | null): string =>
      instant ? formatInstant(instant, timeZone) : '';
    return [
      name,
      login,
      item.unitCode,
      nameOf(entitlements.get(grant.entitlementId) as Entitlement)[language],
      ORIGINS[grant.origin][language],
      grant.justification,
      when(grant.endedAt ?? grant.endsAt),
      RESULTS[item.state][language],
      loginOf(item.decidedBy),
      loginOf(item.onBehalfOf),
      when(item.decidedAt),
      item.note,
      verdict ? describeEnd(verdict)[language] : '',
    ];
  });
  const name = `revisao-${fold(review.title).replace(/\W+/g, '-')}-${review.lastDay}.csv`;
  return { name, content: toCsv([HEADER[language].split(';'), ...rows]) };
}
