const FORMAT = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)?(\d\d)?(?:[.,](\d+))?(?:Z|([+-]\d\d)(\d\d)?)$/;

/** Reads every form of RFC 4517, 3.3.13. Null for no value or an unreadable one. */
export function parseTime(text: string | null | undefined): Date | null {
  const match = text ? FORMAT.exec(text) : null;
  if (!match) return null;
  const [, year, month, day, hour, minute, second, fraction, zoneHour, zoneMinute] = match;
  const zone = zoneHour ? `${zoneHour}:${zoneMinute ?? '00'}` : 'Z';
  const start = Date.parse(`${year}-${month}-${day}T${hour}:${minute ?? '00'}${zone}`);
  // The fraction is of the last unit that is written.
  const unitMs = second ? 1000 : minute ? 60_000 : 3_600_000;
  const time = start + Number(second ?? 0) * 1000 + Number(`0.${fraction ?? 0}`) * unitMs;
  return Number.isNaN(time) ? null : new Date(Math.round(time));
}

/** Rounds down to the second. */
export function formatTime(instant: Date): string {
  return instant.toISOString().replace(/[-:T]|\.\d+/g, '');
}
