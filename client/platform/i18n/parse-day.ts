const DAY_FIRST = /^(\d{1,2})[/.-](\d{1,2})[/.-](\d{4})$/;
/** A phone's number pad has no slash. */
const DIGITS_ONLY = /^(\d{2})(\d{2})(\d{4})$/;

/** A typed day, such as 30/06/2030, as the API takes it (2030-06-30). '' if there is no such day. */
export function parseDay(typed: string): string {
  const text = typed.trim();
  const [, day = '', month = '', year] = DAY_FIRST.exec(text) ?? DIGITS_ONLY.exec(text) ?? [];
  const iso = year ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` : text;
  return new Date(`${iso}T00:00Z`).toJSON()?.slice(0, 10) === iso ? iso : '';
}
