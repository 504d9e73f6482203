const DAY_SECONDS = 86_400;
const LAST_SERIAL = 2_958_465;

/** What a number format makes of a number. `hours` may pass 24, as in `44:00`. */
export type Shown = 'number' | 'date' | 'time' | 'hours';

export function shownBy(formatCode: string): Shown {
  const code = formatCode.slice(0, 255);
  if (/\[(?:h+|m+|s+)\]/i.test(code)) return 'hours';
  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (/[dy]/i.test(bare)) return 'date';
  return /[hs]/i.test(bare) ? 'time' : 'number';
}

export function clockText(seconds: number): string {
  const minutes = Math.floor(Math.round(seconds) / 60);
  return [Math.floor(minutes / 60), minutes % 60].map((n) => String(n).padStart(2, '0')).join(':');
}

/** Excel stores a moment as a count of days. */
export function numberText(number: number, shown: Shown, is1904: boolean): string {
  if (shown === 'number' || number < 0 || number > LAST_SERIAL) return String(number);
  // A computed midnight can be stored as 23:59:59.99999.
  const seconds = Math.round(number * DAY_SECONDS);
  if (shown === 'hours') return clockText(seconds);
  if (shown === 'time' || number < 1) return clockText(seconds % DAY_SECONDS);
  const epoch = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return isoText(new Date(epoch + seconds * 1000).toISOString());
}

/** An ISO 8601 moment. Spreadsheets put a time alone on the last days of 1899. */
export function isoText(iso: string): string {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d)?/.exec(iso) ?? [];
  if (!day || day.startsWith('1899-12')) return time ?? iso;
  return time && time !== '00:00' ? `${day} ${time}` : day;
}
