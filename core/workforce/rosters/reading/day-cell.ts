import * as say from './wording.ts';
import type { Day } from '../../../platform/common/days.ts';
import { fold, type Text } from '../../../platform/common/text.ts';

const NO_DAY =
  /^(?:[\p{Pd}_/. ]*|n\/?[ad]|null|nao (?:ha|se aplica)|sem (?:prazo|data|previsao)|(?:prazo )?indeterminado|indefinido|em aberto)$/u;
const WEEKDAY = /^(?:seg|ter|qua|qui|sex|sab|dom|mon|tue|wed|thu|fri|sat|sun)[a-z-]*[.,]* /;
const TIME = /(?:,? |t)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m|z|utc|[+-]\d\d(?::?\d\d)?)?$/;
const ORDERS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)$/,
  /^(?<day>\d\d?)o?(?: de |[-/. ]+)(?<month>\d\d?|[a-z]{3,9})(?: de |[-/., ]+)(?<year>\d{4}|\d\d)$/,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})$/,
  /^(?<day>\d\d)(?<month>\d\d)(?<year>20\d\d)$/,
  /^(?<year>20\d\d)(?<month>\d\d)(?<day>\d\d)$/,
];
const MONTHS = [
  'janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro',
  'january february march april may june july august september october november december',
].flatMap((names) => names.split(' '));

const bare = (cell: string): string =>
  fold(cell)
    .replace(/\p{Pd}/gu, '-')
    .replace(WEEKDAY, '')
    .replace(TIME, '');

function partsOf(text: string): { year: number; month: number; day: number } | null {
  for (const order of ORDERS) {
    const { year, month = '', day } = order.exec(text)?.groups ?? {};
    if (!year) continue;
    const century = year.length === 4 ? 0 : Number(year) < 70 ? 2000 : 1900;
    return {
      year: century + Number(year),
      month: Number(month) || (MONTHS.findIndex((name) => name.startsWith(month)) % 12) + 1,
      day: Number(day),
    };
  }
  return null;
}

export function looksLikeDay(cell: string): boolean {
  return !/^\d+$/.test(cell) && partsOf(bare(cell)) !== null;
}

function firstTwoNumbers(cell: string): [number, number] {
  const match = /^(\d\d?)[-/.](\d\d?)[-/.]\d/.exec(cell);
  return [Number(match?.[1]), Number(match?.[2])];
}

/** Such as 12/31/2030. */
export function isMonthFirst(cell: string): boolean {
  const [first, second] = firstTwoNumbers(cell);
  return first >= 1 && first <= 12 && second > 12 && second <= 31;
}

/** Such as 01/04/2030, which is another day when the month comes first. */
export function readsBothWays(cell: string): boolean {
  const [first, second] = firstTwoNumbers(cell);
  return first <= 12 && second <= 12 && first !== second;
}

/** The day, null when the cell says that there is none, or why it cannot be read. */
export function readDay(cell: string): Day | null | Text {
  if (NO_DAY.test(fold(cell))) return null;
  if (isTimeOfDay(cell)) return say.timeForDay(cell);
  if (isMonthFirst(cell)) return say.monthFirst(cell);
  const parts = partsOf(bare(cell));
  if (!parts) return /^\d{5}(?:[.,]\d+)?$/.test(cell) ? say.numberForDay(cell) : say.notDay(cell);
  const { year, month, day } = parts;
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return say.noSuchDay(cell);
  return year < 2000 || year > 2099 ? say.unlikelyYear(cell) : date.toISOString().slice(0, 10);
}

/** Such as `17:00` or `17h30`. */
export function isTimeOfDay(cell: string): boolean {
  return /^(?:(?:1899-12-3\d|3\d\/12\/1899) )?\d\d?(?::\d\d(?::\d\d)?|h(?:\d\d)?) ?(?:[ap]m|h|hs|min)?$|^0[.,]\d+$/i.test(
    cell,
  );
}

/** A date with a time that is neither the start nor the end of the day, as a time clock writes. */
export function isMoment(cell: string): boolean {
  const time = TIME.exec(cell.toLowerCase())?.[0];
  return !!time && !/^\D+(?:0?0:00|23:59|12:00(?::00)? ?am)/.test(time) && looksLikeDay(cell);
}

const MONTH = '(?:jan|fev|feb|mar|abr|apr|mai|may|jun|jul|ago|aug|set|sep|out|oct|nov|dez|dec)';
const MENTION = new RegExp(
  [
    String.raw`\d{4}-\d\d-\d\d`,
    String.raw`\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d)`,
    String.raw`\d\d?[oº]?(?: de |[-/ ])${MONTH}(?:[a-zç]*(?: de |[-/ ])\d{2,4}|[a-zç]{0,6})`,
    String.raw`${MONTH}[a-zç]*(?: de |[-/ ])\d{2,4}`,
    String.raw`[0-3]?\d/[01]\d`,
    String.raw`dia \d\d?`,
  ]
    .map((form) => String.raw`(?<![\w./-])${form}(?![\w/-]|\.\d)`)
    .join('|'),
  'i',
);

/** The first date, whole or not, among other words: “sai em 22/01”. */
export function mentionedDate(cell: string): string | null {
  return MENTION.exec(cell)?.[0] ?? null;
}

/** A date in some form, even one that cannot be read: `jan/2030`, `01/2030`, or a spreadsheet's day number. */
export function mayBeDay(cell: string): boolean {
  return (
    /\d/.test(cell) &&
    (looksLikeDay(cell) ||
      mentionedDate(cell) === cell ||
      /^(?:0[1-9]|1[0-2])\/20\d\d$|^4[5-9]\d{3}$/.test(cell))
  );
}
