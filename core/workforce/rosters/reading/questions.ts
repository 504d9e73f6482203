import { sentences, verbatim, type Text } from '../../../platform/common/text.ts';
import type { Column } from './columns.ts';
import type { Field } from './headers.ts';
import type { Doubt } from './reading.ts';
import { shown } from './wording.ts';

type Named = Pick<Column, 'at' | 'header' | 'hidden'>;

function nameOf({ at, header, hidden }: Named): Text {
  const name = header ? shown(header) : String(at + 1);
  return hidden ? { pt: `${name} (oculta)`, en: `${name} (hidden)` } : verbatim(name);
}

const listed = (columns: Named[], language: keyof Text): string =>
  columns.map((each) => nameOf(each)[language]).join(', ');

export function column(each: Column): Text {
  const { pt, en } = nameOf(each);
  const sample = each.cells.length > 0 ? `: ${each.cells.slice(0, 2).map(shown).join(', ')}` : '';
  return { pt: `Coluna ${pt}${sample}`, en: `Column ${en}${sample}` };
}

export const earliestOf = (columns: Named[]): Text => ({
  pt: `Em cada linha, a data que vier primeiro entre ${listed(columns, 'pt')}`,
  en: `On each row, the earliest of ${listed(columns, 'en')}`,
});

export const noColumn = {
  name: { pt: 'Nenhuma: a planilha não traz o nome', en: 'None: the sheet has no names' },
  lastDay: {
    pt: 'Nenhuma. Quem sai sem último dia perde o acesso na hora',
    en: 'None. Whoever leaves with no last day loses access at once',
  },
} satisfies Record<string, Text>;

export const whichColumn: Record<Field, (columns: Named[]) => Text> = {
  cpf: () => ({
    pt: 'Qual coluna tem o CPF de cada pessoa?',
    en: 'It is not clear which column holds the CPF. Which is it?',
  }),
  name: () => ({
    pt: 'Qual coluna tem o nome de cada pessoa?',
    en: 'Which column holds each person’s name?',
  }),
  lastDay: (columns) => ({
    pt: `Qual coluna tem o último dia de trabalho? Pode ser ${listed(columns, 'pt')}.`,
    en: `Which column holds the last day of work? It may be ${listed(columns, 'en')}.`,
  }),
};

export const whichSheet = (names: string[]): Pick<Doubt, 'question' | 'options'> => ({
  question: {
    pt: `Há pessoas em ${names.map(shown).join(', ')}. Qual aba deve ser lida? As outras ficam de fora.`,
    en: `There are people in ${names.map(shown).join(', ')}. Which sheet is to be read? The others are left out.`,
  },
  options: names.map((name) => ({ value: name, label: verbatim(name) })),
});

export const saysInColumn = (cell: string, where: Named): Text => ({
  pt: `A coluna ${nameOf(where).pt} ${cell ? `diz ${shown(cell)}` : 'está em branco'}.`,
  en: `Column ${nameOf(where).en} ${cell ? `says ${shown(cell)}` : 'is blank'}.`,
});

export const underHeading = (text: string): Text => ({
  pt: `A linha está sob o título ${shown(text)}.`,
  en: `The row is under the heading ${shown(text)}.`,
});

export const struck: Text = { pt: 'A linha está riscada.', en: 'The row is struck through.' };

export const coloured: Text = {
  pt: 'A linha tem texto vermelho ou fundo colorido.',
  en: 'The row has red text or a coloured fill.',
};

export const whatItMeans = (why: Text): Text =>
  sentences(why, {
    pt: 'O que isso quer dizer, nesta linha e nas outras assim?',
    en: 'What does that mean, on this row and others like it?',
  });

export const otherMarks: Text = {
  pt: 'Há muitas outras anotações, a partir desta linha, que podem indicar uma saída. O que elas querem dizer?',
  en: 'From this row on there are many other remarks that may mean a departure. What do they mean?',
};

export const meanings: Doubt['options'] = [
  {
    value: 'gone',
    label: { pt: 'A pessoa saiu do contrato', en: 'The person has left the contract' },
  },
  {
    value: 'nothing',
    label: {
      pt: 'Nada: a linha vale como as outras',
      en: 'Nothing: the row counts like the others',
    },
  },
  {
    value: 'aside',
    label: {
      pt: 'Deixar essas pessoas de fora, sem alterar nada',
      en: 'Leave these people out, and change nothing for them',
    },
  },
];

export const unsettled = {
  open: { pt: 'Falta dizer o que isso significa.', en: 'What that means is still to be answered.' },
  aside: { pt: 'Conforme a resposta dada, ela fica de fora.', en: 'As answered, it is left out.' },
  conflict: {
    pt: 'Uma coisa contradiz a outra: corrija a planilha.',
    en: 'One contradicts the other: correct the sheet.',
  },
} satisfies Record<string, Text>;

export const dayOfHeading = (text: string, date: string): Pick<Doubt, 'question' | 'options'> => ({
  question: {
    pt: `O título ${shown(text)} traz a data ${date}. Ela é o último dia de quem não tem outro?`,
    en: `The heading ${shown(text)} has the date ${date}. Is it the last day of those who have no other?`,
  },
  options: [
    { value: 'yes', label: { pt: 'Sim', en: 'Yes' } },
    {
      value: 'no',
      label: {
        pt: 'Não. Quem sai sem último dia perde o acesso na hora',
        en: 'No. Whoever leaves with no last day loses access at once',
      },
    },
  ],
});
