import type { Messages } from '../i18n/translate.ts';

export const messages = {
  filters: { pt: 'Filtros', en: 'Filters' },
  noMatches: { pt: 'Nada encontrado com estes filtros.', en: 'Nothing matches these filters.' },
  clearFilters: { pt: 'Limpar filtros', en: 'Clear filters' },
  checkPage: { pt: 'Marcar todos desta página', en: 'Check all on this page' },
  check: { pt: 'Marcar {row}', en: 'Check {row}' },
  checked: { pt: '{action} marcados ({count})', en: '{action} checked ({count})' },
} as const satisfies Messages;
