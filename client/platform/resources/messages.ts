import type { Messages } from '../i18n/translate.ts';

export const messages = {
  filters: { pt: 'Filtros', en: 'Filters' },
  noMatches: { pt: 'Nada encontrado com estes filtros.', en: 'Nothing matches these filters.' },
  clearFilters: { pt: 'Limpar filtros', en: 'Clear filters' },
} as const satisfies Messages;
