import type { Messages } from '../i18n/translate.ts';

export const messages = {
  menu: { pt: 'Menu principal', en: 'Main menu' },
  areas: {
    people: { pt: 'Pessoas', en: 'People' },
    access: { pt: 'Acesso a sistemas', en: 'Access to systems' },
    controls: { pt: 'Controles', en: 'Controls' },
    guarita: { pt: 'Guarita', en: 'Guarita' },
  },
  actingAs: { pt: 'Você atua como', en: 'You act as' },
  filters: { pt: 'Filtros', en: 'Filters' },
  noMatches: { pt: 'Nada encontrado com estes filtros.', en: 'Nothing matches these filters.' },
  clearFilters: { pt: 'Limpar filtros', en: 'Clear filters' },
  denied: { pt: 'Esta página não é do seu papel', en: 'This page is not for your role' },
  deniedHelp: {
    pt: 'Se você precisa dela, fale com a Administração do Guarita.',
    en: 'If you need it, ask Guarita Administration.',
  },
} as const satisfies Messages;
