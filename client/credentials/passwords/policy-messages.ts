import type { Message, Messages } from '../../platform/i18n/translate.ts';
import type { AllFiguresFragment } from './policies.generated.ts';

export const figureNames = {
  minLength: { pt: 'Mínimo de caracteres', en: 'Minimum length' },
  minUpperCase: { pt: 'Mínimo de maiúsculas', en: 'Minimum upper-case letters' },
  minLowerCase: { pt: 'Mínimo de minúsculas', en: 'Minimum lower-case letters' },
  minDigits: { pt: 'Mínimo de algarismos', en: 'Minimum digits' },
  minSymbols: { pt: 'Mínimo de símbolos', en: 'Minimum symbols' },
  history: { pt: 'Últimas senhas recusadas', en: 'Latest passwords refused' },
  maxAgeDays: { pt: 'Prazo, em dias', en: 'Term, in days' },
  adminMaxAgeDays: { pt: 'Prazo de administrador, em dias', en: "Administrator's term, in days" },
} as const satisfies Record<keyof AllFiguresFragment, Message>;

export const messages = {
  title: { pt: 'Políticas de senha', en: 'Password policies' },
  intro: {
    pt: 'Uma unidade (art. 7º, parágrafo único) ou um sistema (art. 16) pode exigir mais que a norma, nunca menos. Em cada item vale o mais rigoroso.',
    en: 'A unit (Art. 7, sole paragraph) or a system (Art. 16) can demand more than the regulation, never less. For each figure the strictest wins.',
  },
  regulation: { pt: 'O que a norma exige (arts. 7º e 8º)', en: 'The regulation (Arts. 7 and 8)' },
  stricter: { pt: 'Quem exige mais', en: 'Who demands more' },
  empty: {
    pt: 'Nenhuma unidade ou sistema: a norma vale para todos.',
    en: 'No unit or system: the regulation holds for everyone.',
  },
  sameAsRegulation: { pt: 'Igual à norma', en: 'The same as the regulation' },
  create: { pt: 'Nova política', en: 'New policy' },
  appliesTo: { pt: 'Vale para', en: 'Applies to' },
  unit: { pt: 'Uma unidade e suas subordinadas', en: 'A unit and those under it' },
  system: { pt: 'Quem tem acesso a um sistema', en: 'Whoever has access to a system' },
  inRegulation: { pt: 'Na norma: {value}', en: 'In the regulation: {value}' },
  wholeNumber: {
    pt: 'Digite um número inteiro, de até três algarismos.',
    en: 'Type a whole number of up to three digits.',
  },
  replaces: {
    pt: '{scope} já tem uma política, que será substituída por esta.',
    en: '{scope} already has a policy, which this one will replace.',
  },
  composition: {
    pt: 'Quem entrar no Guarita com uma senha que não cumpra estes mínimos terá de trocá-la (art. 13).',
    en: 'Whoever signs in to Guarita with a password below these minimums will have to change it (Art. 13).',
  },
  term: {
    pt: 'Um prazo menor vale também para as senhas atuais.',
    en: 'A shorter term also applies to present passwords.',
  },
  saved: { pt: 'Política salva.', en: 'Policy saved.' },
  edit: { pt: 'Editar', en: 'Edit' },
  editTitle: { pt: 'Editar política', en: 'Edit policy' },
  delete: { pt: 'Excluir', en: 'Delete' },
  deleteTitle: { pt: 'Excluir política', en: 'Delete policy' },
  deleteEffect: {
    pt: 'Ficam valendo a norma e as outras políticas. Nenhuma senha muda.',
    en: 'The regulation and the other policies remain. No password changes.',
  },
  deleted: { pt: 'Política excluída.', en: 'Policy deleted.' },
} as const satisfies Messages;
