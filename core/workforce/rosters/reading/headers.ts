import { fold } from '../../../platform/common/text.ts';
import type { Mapping } from './reading.ts';

export type Field = keyof Mapping;

const PERSON =
  '(?:colaborador|funcionari|empregad|terceirizad|trabalhador|prestador|contratad(?=o)|usuari)[oa]?e?s?|profissional|pessoa|func?|colab|trab|employee|person|worker|contractor';
const LINKS = 'd[aeo]s?|a|o|em|of|obrigatorio|opcional|dados|identificacao';

/**
 * A header is one of a field's `names`, best first, among words that change nothing. Any other word
 * makes it a look-alike: “nome da mãe”, “CPF do supervisor”, “fim das férias”.
 */
const SPELLINGS: Record<Field, { names: string[]; neutral: string }> = {
  cpf: {
    names: ['cpfs?|cic|cadastro de pessoas? fisicas?'],
    neutral: 'cd|co|cod|n|no|nr|nro|nu|num|numeros?|number|mf|cnpj|doc|documento|so|somente|apenas',
  },
  name: {
    names: ['nomes?|name|nm|nom|prenome', PERSON],
    neutral: 'completo|civil|full|e|sobrenome|servicos?|primeiro|first|given|no|ds|tx',
  },
  lastDay: {
    names: [
      'ult(?:imo)? dia|last (?:working )?day',
      'desligamento|desl(?:ig)?|desligad[oa]|demissao?|demis|rescisao|resc|saida|termination|departure',
      'termino|fim|final|encerramento|end',
      'validade|vencimento|expiracao|ate',
    ],
    neutral:
      'data|dat|dt|dh|dia|date|day|previst[oa]|previsao|contrato|contract|vinculo|vigencia|acesso|valido|trabalho|trabalhado|work|atividades|dd|mm|aa|aaaa|yyyy',
  },
};

const PATTERNS = (field: Field): RegExp[] => {
  const { names, neutral } = SPELLINGS[field];
  const filler = `(?:${neutral}|${LINKS}|${PERSON})`;
  return names.map((name) => new RegExp(`^(?:${filler} )*(?:${name})(?: ${filler})*$`));
};
const RANKED = { cpf: PATTERNS('cpf'), name: PATTERNS('name'), lastDay: PATTERNS('lastDay') };

/** Periods that have an end of their own. */
const OTHER_PERIOD = /ferias|afast|licenca|atestado|experiencia|treinamento|curso|vacation|holiday/;
const OTHER_DATE =
  /nasc|admis|admit|inicio|inicial|entrada|ingresso|contratacao|emissao|expedicao|cadastro|atualiza|exame|\baso\b|\bcnh\b|birth|hire|start|created|updated/;
const LEAVING = /aviso|deslig|demis|rescis|ultimo dia/;
const SURNAME =
  /^(?:nm |ds )?(?:sobrenomes?|ultimo nome|nome do meio|(?:last|middle|family) ?name|surname)(?: d[aeo])?(?: \w+)?$/;
const STATUS =
  /\b(?:situacao|sit|sitfolh|status|estado do vinculo|condicao|movimentacao|movimento)\b/;

/** As databases write them: `func.nome`, `RA_NOME`, `DTDEMISSAO`. */
const TABLE_PREFIX = /^(?:[a-z_]{3,}\.(?=[a-z_]{3})|r[a-z\d]_)/i;
const GLUED =
  /\b(data|dat|dt|nome|nom|nm|num|nr|cpf|primeiro|first|full)(?=cpf|n[ao]me|fun|colab|empreg|complet|desl|demis|resc|saida|term|fim)/g;

export function wordsOf(header: string): string {
  const spaced = header
    .slice(0, 120)
    .replace(TABLE_PREFIX, (prefix) =>
      /^(?:nome|cpf|data|term|ult|venc|desl)/i.test(prefix) || isAnotherPeriod(prefix)
        ? prefix
        : '',
    );
  return fold(spaced.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replace(/[^a-z\d]+/g, ' ')
    .replace(/\bc p f\b/, 'cpf')
    .replace(GLUED, '$1 ')
    .trim();
}

export function isAnotherPeriod(header: string): boolean {
  return OTHER_PERIOD.test(fold(header));
}

/** The columns whose header names `field` best. More than one is a tie. */
export function columnsNaming(field: Field, headers: string[]): number[] {
  const words = headers.map((header) => (isSurname(header) ? '' : wordsOf(header)));
  const byRank = RANKED[field].map((pattern) =>
    words.flatMap((header, column) => (pattern.test(header) ? [column] : [])),
  );
  return byRank.find((columns) => columns.length > 0) ?? [];
}

export function isSurname(header: string): boolean {
  return SURNAME.test(wordsOf(header));
}

/** Such as “Término do contrato”: when something runs out, as against when someone left. */
export function namesATerm(header: string): boolean {
  return RANKED.lastDay.findIndex((pattern) => pattern.test(wordsOf(header))) > 1;
}

export function saysLastDay(header: string): boolean {
  return /\bult(?:imo)? dia|last (?:working )?day/.test(wordsOf(header));
}

export function namesAStatus(header: string): boolean {
  return STATUS.test(wordsOf(header));
}

/** Such as “data de nascimento”: known not to be the last day. */
export function namesAnotherDate(header: string): boolean {
  const words = wordsOf(header);
  return (OTHER_DATE.test(words) || OTHER_PERIOD.test(words)) && !LEAVING.test(words);
}
