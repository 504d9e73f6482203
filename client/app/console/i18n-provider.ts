import polyglotI18nProvider from 'ra-i18n-polyglot';
import english from 'ra-language-english';
import { mergeTranslations } from 'react-admin';
import { language } from '../../platform/i18n/language.ts';

/** react-admin's own words, for the parts of it that the console uses. */
const portuguese = {
  ra: {
    action: {
      clear_input_value: 'Limpar',
      close: 'Fechar',
      expand: 'Expandir',
      refresh: 'Atualizar',
      search: 'Buscar',
      select_all: 'Selecionar tudo',
      select_row: 'Selecionar esta linha',
      sort: 'Ordenar',
      unselect: 'Desmarcar',
      bulk_actions: '1 item selecionado |||| %{smart_count} itens selecionados',
    },
    page: { list: '%{name}', loading: 'Carregando', error: 'Algo deu errado' },
    message: { loading: 'Aguarde' },
    navigation: {
      clear_filters: 'Limpar filtros',
      no_results: 'Nada encontrado',
      no_filtered_results: 'Nada encontrado com estes filtros.',
      no_more_results: 'A página %{page} não existe. Volte à anterior.',
      page_out_of_boundaries: 'A página %{page} não existe',
      page_out_from_end: 'Esta é a última página',
      page_out_from_begin: 'Esta é a primeira página',
      page_range_info: '%{offsetBegin}–%{offsetEnd} de %{total}',
      partial_page_range_info: '%{offsetBegin}–%{offsetEnd} de mais de %{offsetEnd}',
      current_page: 'Página %{page}',
      page: 'Ir para a página %{page}',
      first: 'Ir para a primeira página',
      last: 'Ir para a última página',
      next: 'Ir para a próxima página',
      previous: 'Ir para a página anterior',
      page_rows_per_page: 'Linhas por página:',
    },
    sort: {
      sort_by: 'Ordenar por %{field_lower_first} em ordem %{order}',
      ASC: 'crescente',
      DESC: 'decrescente',
    },
    notification: { http_error: 'Falha na comunicação com o servidor' },
  },
};

export const i18nProvider = polyglotI18nProvider(
  () => (language.key === 'pt' ? mergeTranslations(english, portuguese) : english),
  language.tag,
  [],
  // Labels reach react-admin already translated.
  { allowMissing: true },
);
