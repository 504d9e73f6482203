import type { Text } from '../../platform/common/text.ts';

/**
 * Questions whose answer is not in a staff file or on a public profile. An id is stored with each
 * questionnaire, so a question may be reworded, and never removed or given another meaning.
 */
const QUESTIONS = {
  toy: {
    pt: 'Qual era o seu brinquedo preferido na infância?',
    en: 'What was your favourite toy as a child?',
  },
  teacher: {
    pt: 'Qual é o nome do professor que mais marcou você?',
    en: 'What is the name of the teacher who marked you most?',
  },
  friend: {
    pt: 'Qual era o apelido do seu melhor amigo de infância?',
    en: 'What was your childhood best friend’s nickname?',
  },
  trip: {
    pt: 'Para onde foi a primeira viagem de que você se lembra?',
    en: 'Where did the first trip that you remember go?',
  },
  dish: {
    pt: 'Que prato você mais detestava quando criança?',
    en: 'Which dish did you hate most as a child?',
  },
  concert: {
    pt: 'Qual foi o primeiro show a que você assistiu?',
    en: 'What was the first concert that you went to?',
  },
  book: {
    pt: 'Qual foi o primeiro livro que você leu por gosto?',
    en: 'What was the first book that you read for pleasure?',
  },
  wage: {
    pt: 'O que você comprou com o primeiro salário?',
    en: 'What did you buy with your first pay?',
  },
  neighbour: {
    pt: 'Qual era o nome de um vizinho da sua infância?',
    en: 'What was the name of a neighbour in your childhood?',
  },
  dream: {
    pt: 'Que profissão você sonhava ter quando criança?',
    en: 'What job did you dream of as a child?',
  },
} satisfies Record<string, Text>;

export interface Question {
  id: string;
  text: Text;
}

export const ALL_QUESTIONS: Question[] = Object.entries(QUESTIONS).map(([id, text]) => ({
  id,
  text,
}));

export const QUESTIONS_ASKED = 3;

/** Always in the order of the list, whatever the order in which they were chosen. */
export function questionsWith(ids: string[]): Question[] {
  return ALL_QUESTIONS.filter(({ id }) => ids.includes(id));
}
