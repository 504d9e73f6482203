import { formatDay } from '../../platform/common/days.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Person } from '../../platform/permissions/actor.ts';
import { nameOfRole } from '../roles/names.ts';
import type { EndReason, Substitution } from './tables.ts';

export type Terms = Pick<Substitution, 'role' | 'unitCode' | 'firstDay' | 'lastDay'> & {
  holder: string;
};

export const END_REASONS: Record<EndReason, Text> = {
  PERIOD_OVER: { pt: 'O período terminou.', en: 'The period is over.' },
  ENDED_EARLY: { pt: 'Foi encerrada antes do prazo.', en: 'It was ended early.' },
  ROLE_LOST: { pt: 'O titular perdeu o papel.', en: 'The holder lost the role.' },
  HOLDER_BARRED: {
    pt: 'A conta do titular foi bloqueada ou desativada.',
    en: 'The holder’s account was blocked or disabled.',
  },
  HOLDER_LEFT: { pt: 'O titular foi desligado.', en: 'The holder left.' },
  SUBSTITUTE_BARRED: {
    pt: 'A conta do substituto foi bloqueada ou desativada.',
    en: 'The substitute’s account was blocked or disabled.',
  },
  SUBSTITUTE_LEFT: { pt: 'O substituto foi desligado.', en: 'The substitute left.' },
};

export function termsOf(
  { role, unitCode, firstDay, lastDay }: Omit<Terms, 'holder'>,
  { name, login }: Person,
): Terms {
  return { role, unitCode, firstDay, lastDay, holder: `${name} (${login})` };
}

/** Whom, as what, and when. */
export function describeTerms(terms: Terms): Text {
  const role = nameOfRole(terms);
  const [from, to] = [formatDay(terms.firstDay), formatDay(terms.lastDay)];
  return {
    pt: `${terms.holder} como ${role.pt}, de ${from} a ${to}`,
    en: `${terms.holder} as ${role.en}, from ${from} to ${to}`,
  };
}
