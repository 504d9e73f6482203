import { fold } from '../../../platform/common/text.ts';
import { wordsOf } from './headers.ts';

const GONE =
  /\b(?:(?:desligad|demitid|dispensad|inativ|rescindid|exonerad|falecid|excluid)[oa]s?|desligamentos?|demiss(?:ao|oes)|rescis(?:ao|oes)|saiu|sairam|saidas|obito|ex[- ](?:funcionari|colaborador|empregad)\w*|terminated|dismissed|inactive|resigned)\b/;
/** Words that may mean a departure, or may not. */
const PERHAPS_GONE =
  /\b(?:sai|saira|desligar|excluir|remover|aviso|ultimo dia|nao trabalha|nao ativ[oa]|abandono|(?:transferid|substituid|aposentad|encerrad|cancelad)[oa]s?)\b/;
const CURRENT =
  /\b(?:(?:ativ|efetiv|admitid|contratad|nov)[oa]s?|admiss(?:ao|oes)|em (?:atividade|exercicio)|trabalhando|normal|vigentes?|ferias|quadro atual|active|current)\b/;
const HEDGE =
  /\b(?:nao|sem|exceto|ser|sera|serao|previs\w+|cancelad\w+|revertid\w+|substitu\w+|not)\b|\?/;
const YES = /^(?:s|sim|x|1|y|yes|true|verdadeiro)$/i;
const NO = /^(?:n|n[aã]o|0|no|false|falso)$/i;

export type Standing = 'gone' | 'current' | 'unclear';

export const isYesOrNo = (cell: string): boolean => YES.test(cell) || NO.test(cell);

/** The word that says, or hints, that someone left. */
export function leavingWord(text: string): string | null {
  const folded = fold(text);
  return (GONE.exec(folded) ?? PERHAPS_GONE.exec(folded))?.[0] ?? null;
}

/** What a status or a heading says of people. Null if it says nothing that the reader knows. */
export function standingOf(text: string): Standing | null {
  const folded = fold(text);
  const [gone, current] = [GONE.test(folded), CURRENT.test(folded)];
  if (!gone && PERHAPS_GONE.test(folded)) return 'unclear';
  if (!gone && !current) return null;
  if (gone === current || HEDGE.test(folded)) return 'unclear';
  return gone ? 'gone' : 'current';
}

/** Whether a header such as “Ativo” or “Desligado?” makes a column of yes and no a status. */
export function isFlag(header: string): boolean {
  return /^(?:(?:fl|flg|in|ind|st|is|esta) )?(?:(?:ativ|inativ|desligad|demitid)[oa]|active|inactive)(?: s n| sim nao)?$/.test(
    wordsOf(header),
  );
}

export function standingOfFlag(header: string, cell: string): Standing | null {
  const yesIsGone = GONE.test(wordsOf(header));
  if (!cell) return yesIsGone ? null : 'unclear';
  if (!isYesOrNo(cell)) return standingOf(cell) ?? 'unclear';
  return YES.test(cell) === yesIsGone ? 'gone' : 'current';
}

/** “Desligados em maio” or “Inativo”, as against one person's name with a remark. */
export function isAboutMany(text: string): boolean {
  const folded = fold(text).replace(/^[^a-z]+/, '');
  return [GONE, CURRENT, PERHAPS_GONE].some((words) => {
    const match = words.exec(folded);
    return (
      !!match &&
      (match.index === 0 || /(?:s|ram)$/.test(match[0]) || /^(?:em|de|pessoal) /.test(folded))
    );
  });
}
