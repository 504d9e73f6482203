import { fold } from '../../../platform/common/text.ts';
import type { Mapping } from './reading.ts';

export type Field = keyof Mapping;

const PERSON =
  '(?:colaborador|funcionari|empregad|terceirizad|trabalhador|prestador|contratad(?=o)|usuari)[oa]?e?s?|profissional|pessoa|employee|person|worker|contractor';
const LINKS = 'd[aeo]s?|a|o|em|of|obrigatorio|opcional';

/**
 * A header is one of a field's `names`, best first, among words that change nothing. Any other word
 * makes it a look-alike: “nome da mãe”, “CPF do supervisor”, “fim das férias”.
 */
const SPELLINGS: Record<Field, { names: string[]; neutral: string }> = {
  cpf: {
    names: ['cpfs?|cadastro de pessoas? fisicas?'],
    neutral: 'n|no|nr|nro|nu|num|numeros?|number|mf|cnpj|doc|documento|so|somente|apenas',
  },
  name: {
    names: ['nomes?|name', PERSON],
    neutral: 'completo|civil|full|e|sobrenome|servicos?',
  },
  lastDay: {
    names: [
      'ult(?:imo)? dia|last (?:working )?day',
      'desligamento|deslig|desligad[oa]|demissao|rescisao|saida|termination|departure',
      'termino|fim|final|encerramento|end',
      'validade|vencimento|expiracao|ate',
    ],
    neutral:
      'data|dt|dia|date|day|previst[oa]|previsao|contrato|contract|vinculo|vigencia|acesso|valido|trabalho|trabalhado|work|atividades|dd|mm|aa|aaaa|yyyy',
  },
};

const PATTERNS = (field: Field): RegExp[] => {
  const { names, neutral } = SPELLINGS[field];
  const filler = `(?:${neutral}|${LINKS}|${PERSON})`;
  return names.map((name) => new RegExp(`^(?:${filler} )*(?:${name})(?: ${filler})*$`));
};
const RANKED = { cpf: PATTERNS('cpf'), name: PATTERNS('name'), lastDay: PATTERNS('lastDay') };

const OTHER_DATE =
  /nasc|admiss|admit|inicio|inicial|entrada|ingresso|contratacao|emissao|expedicao|cadastro|atualiza|ferias|exame|aviso|birth|hire|start/;

function wordsOf(header: string): string {
  return fold(header.slice(0, 80).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replace(/[^a-z\d]+/g, ' ')
    .replace(/\bc p f\b/, 'cpf')
    .trim();
}

/** The columns whose header names `field` best. More than one is a tie. */
export function columnsNaming(field: Field, headers: string[]): number[] {
  const words = headers.map(wordsOf);
  const byRank = RANKED[field].map((pattern) =>
    words.flatMap((header, column) => (pattern.test(header) ? [column] : [])),
  );
  return byRank.find((columns) => columns.length > 0) ?? [];
}

/**
 * If two columns tie for the CPF or the last day, the person must choose. For the name the first is
 * used, since people are matched by CPF.
 */
export function mapHeaders(headers: string[]): Mapping {
  const sole = ([first, second]: number[]) => (second === undefined ? (first ?? null) : null);
  return {
    name: columnsNaming('name', headers)[0] ?? null,
    cpf: sole(columnsNaming('cpf', headers)),
    lastDay: sole(columnsNaming('lastDay', headers)),
  };
}

/** Such as “data de nascimento”: known not to be the last day. */
export function namesAnotherDate(header: string): boolean {
  return OTHER_DATE.test(wordsOf(header));
}
