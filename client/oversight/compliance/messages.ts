import type { CheckState } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  title: { pt: 'Conformidade', en: 'Compliance' },
  intro: {
    pt: 'IN SG/MPF nº 11/2014, artigo por artigo. Só “cumpre” o que foi medido.',
    en: 'IN SG/MPF 11/2014, article by article. Only what was measured “complies”.',
  },
  measuredAt: { pt: 'Medido em {at}.', en: 'Measured on {at}.' },
  measure: { pt: 'Medir agora', en: 'Measure now' },
  article: { pt: 'Art. {number}', en: 'Art. {number}' },
  failing: {
    pt: '{count} artigo não é cumprido | {count} artigos não são cumpridos',
    en: '{count} article fails | {count} articles fail',
  },
  noneFailing: { pt: 'Nenhuma falha encontrada', en: 'No failure found' },
  fix: { pt: 'Como corrigir:', en: 'How to fix:' },
  seeList: {
    pt: 'Ver {count} pendência | Ver as {count} pendências',
    en: 'See the offender | See all {count} offenders',
  },
  noUnit: { pt: 'sem unidade', en: 'no unit' },
  moreUnits: { pt: 'e mais {count}', en: 'and {count} more' },
  trend: { pt: 'Em {day}: {count}. Agora: {now}.', en: 'On {day}: {count}. Now: {now}.' },
  wasState: { pt: 'Em {day}: {state}.', en: 'On {day}: {state}.' },
  offenders: { pt: 'Pendências', en: 'Offenders' },
  demanded: { pt: 'A regra: {demand}', en: 'The rule: {demand}' },
  noOffenders: { pt: 'Não há mais pendências.', en: 'There is no offender any more.' },
  back: { pt: 'Voltar à conformidade', en: 'Back to compliance' },
  waiting: { pt: 'Artigos não cumpridos', en: 'Articles that fail' },
  open: { pt: 'Abrir a conformidade', en: 'Open compliance' },
} as const satisfies Messages;

export const stateNames = {
  FAILS: { pt: 'Não cumpre', en: 'Fails' },
  NOT_MEASURABLE: { pt: 'Não mensurável', en: 'Not measurable' },
  DECLARED_ONLY: { pt: 'Só declarado', en: 'Declared only' },
  COMPLIES: { pt: 'Cumpre', en: 'Complies' },
} as const satisfies Record<CheckState, Message>;
