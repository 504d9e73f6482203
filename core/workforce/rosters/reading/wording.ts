import type { Text } from '../../../platform/common/text.ts';

export const shown = (cell: string): string =>
  `“${cell.length > 40 ? `${[...cell].slice(0, 40).join('')}…` : cell}”`;

export const tooManyBytes: Text = {
  pt: 'O arquivo passa de 10 MB. Apague as colunas e abas desnecessárias, ou divida-o.',
  en: 'The file is over 10 MB. Delete the columns and sheets that are not needed, or split it.',
};

export const tooManyRows: Text = {
  pt: 'A relação passa de 50.000 linhas. Divida-a em partes.',
  en: 'The roster has more than 50,000 rows. Split it into parts.',
};

export const emptyFile: Text = {
  pt: 'Não há nada para ler: o arquivo ou a aba está em branco.',
  en: 'There is nothing to read: the file or sheet is empty.',
};

export const noSuchSheet = (name: string): Text => ({
  pt: `A planilha não tem a aba ${shown(name)}.`,
  en: `The workbook has no sheet ${shown(name)}.`,
});

export const badMapping: Text = {
  pt: 'Escolha para cada campo uma coluna diferente, entre as do arquivo.',
  en: 'Choose a different column of the file for each field.',
};

export const aboveHeader: Text = {
  pt: 'Há um CPF acima do cabeçalho. Se a pessoa faz parte da relação, mova-a para baixo dele.',
  en: 'There is a CPF above the header. If the person belongs in the roster, move them below it.',
};

export const hiddenRow: Text = {
  pt: 'A linha está oculta ou filtrada. Reexiba-a, se ela vale, ou apague-a.',
  en: 'The row is hidden or filtered out. Show it if it counts, or delete it.',
};

export const noCpf: Text = {
  pt: 'Falta o CPF.',
  en: 'The CPF is missing.',
};

export const notCpf = (cell: string): Text => ({
  pt: `${shown(cell)} não é um CPF: são 11 dígitos.`,
  en: `${shown(cell)} is not a CPF, which has 11 digits.`,
});

export const cnpjForCpf = (cell: string): Text => ({
  pt: `${shown(cell)} tem 14 dígitos, como um CNPJ. Informe o CPF da pessoa.`,
  en: `${shown(cell)} has 14 digits, like a CNPJ. Give the person’s CPF.`,
});

export const shortCpf = (cell: string): Text => ({
  pt: `O CPF ${shown(cell)} tem menos de 11 dígitos, e não é válido nem com zeros à esquerda.`,
  en: `The CPF ${shown(cell)} has fewer than 11 digits, and leading zeros do not make it valid.`,
});

export const wrongCheckDigits = (cell: string): Text => ({
  pt: `O CPF ${shown(cell)} não é válido: confira os dígitos verificadores.`,
  en: `The CPF ${shown(cell)} is not valid: its check digits are wrong.`,
});

export const roundedCpf = (cell: string): Text => ({
  pt: `A planilha arredondou o CPF para ${shown(cell)}. Formate a coluna como Texto, digite o CPF de novo e salve.`,
  en: `The spreadsheet rounded the CPF to ${shown(cell)}. Format the column as text, type the CPF again and save.`,
});

export const noName: Text = {
  pt: 'Falta o nome.',
  en: 'The name is missing.',
};

export const notName = (cell: string): Text => ({
  pt: `${shown(cell)} não é um nome.`,
  en: `${shown(cell)} is not a name.`,
});

export const longName = (limit: number): Text => ({
  pt: `O nome passa de ${limit} caracteres.`,
  en: `The name is over ${limit} characters long.`,
});

export const lostLetters = (cell: string): Text => ({
  pt: `O nome ${shown(cell)} perdeu letras acentuadas. Digite-o de novo.`,
  en: `The name ${shown(cell)} has lost accented letters. Type it again.`,
});

export const notDay = (cell: string): Text => ({
  pt: `${shown(cell)} não é uma data completa. Escreva dd/mm/aaaa, ou deixe em branco.`,
  en: `${shown(cell)} is not a whole date. Write dd/mm/yyyy, or leave it blank.`,
});

export const noSuchDay = (cell: string): Text => ({
  pt: `A data ${shown(cell)} não existe.`,
  en: `The date ${shown(cell)} does not exist.`,
});

export const unlikelyYear = (cell: string): Text => ({
  pt: `O ano de ${shown(cell)} não está entre 2000 e 2099. Se não há último dia, deixe em branco.`,
  en: `The year of ${shown(cell)} is not from 2000 to 2099. If there is no last day, leave it blank.`,
});

export const numberForDay = (cell: string): Text => ({
  pt: `O último dia está como o número ${shown(cell)}. Formate a coluna como Data e salve.`,
  en: `The last day is the number ${shown(cell)}. Format the column as a date and save.`,
});

export const monthFirst = (cell: string): Text => ({
  pt: `A data ${shown(cell)} não existe, ou tem o mês antes do dia. Escreva dd/mm/aaaa.`,
  en: `The date ${shown(cell)} does not exist, or has the month first. Write dd/mm/yyyy.`,
});

export const doubtfulOrder = (cell: string, line: number): Text => ({
  pt: `A data ${shown(cell)} pode ter o mês antes do dia, como a da linha ${line}. Escreva todas como dd/mm/aaaa.`,
  en: `The date ${shown(cell)} may have the month first, like that of line ${line}. Write them all as dd/mm/yyyy.`,
});

export const shiftedDay: Text = {
  pt: 'A data está fora das colunas do cabeçalho. Mova-a para a coluna do último dia.',
  en: 'The date is outside the header’s columns. Move it to the column of the last day.',
};

export const repeatWithOtherDay = (line: number): Text => ({
  pt: `O CPF da linha ${line} se repete, com outra data. Deixe só a linha certa.`,
  en: `The CPF of line ${line} is repeated, with another date. Keep only the right line.`,
});

export const repeatWithOtherName = (line: number): Text => ({
  pt: `O CPF da linha ${line} se repete, com outro nome. Confira o CPF das duas linhas.`,
  en: `The CPF of line ${line} is repeated, with another name. Check the CPF on both lines.`,
});

export const maskedCpf: Text = {
  pt: 'O CPF está mascarado. Peça ao fornecedor os 11 dígitos.',
  en: 'The CPF is masked. Ask the supplier for all 11 digits.',
};

export const maskedCpfs: Text = {
  pt: 'Os CPFs estão mascarados, como nas listas que os órgãos públicos divulgam, e não identificam ninguém. Peça ao fornecedor a relação com os 11 dígitos de cada CPF.',
  en: 'The CPFs are masked, as in the lists that public bodies publish, and identify nobody. Ask the supplier for the roster with all 11 digits of each CPF.',
};

export const timeForDay = (cell: string): Text => ({
  pt: `${shown(cell)} é um horário, não um dia. Escreva dd/mm/aaaa, ou deixe em branco.`,
  en: `${shown(cell)} is a time, not a day. Write dd/mm/yyyy, or leave it blank.`,
});

export const struckDay: Text = {
  pt: 'O último dia está riscado. Apague-o, ou escreva o que vale.',
  en: 'The last day is struck through. Delete it, or write the one that counts.',
};

export const repeatWithOtherMark = (line: number): Text => ({
  pt: `O CPF da linha ${line} se repete, e só uma das linhas diz que a pessoa saiu. Deixe só a linha certa.`,
  en: `The CPF of line ${line} is repeated, and only one of the lines says that the person left. Keep only the right line.`,
});

export const tooManyTables = (limit: number): Text => ({
  pt: `A aba tem mais de ${limit} cabeçalhos diferentes. Junte todos sob um só.`,
  en: `The sheet has more than ${limit} different headers. Put everyone under one.`,
});
