import type { BindLogPage, LoggedBind } from '../directory.ts';
import { allOf, atLeast, equals } from '../ldap/filter.ts';
import { formatTime, parseTime } from '../ldap/generalized-time.ts';
import { INVALID_CREDENTIALS, SUCCESS } from '../ldap/result.ts';
import type { Row } from '../ldap/row.ts';
import type { ServiceAccount } from '../ldap/service-account.ts';
import { readTracking, SESSION_TRACKING, type OwnMark } from '../ldap/session-tracking.ts';

const ATTRIBUTES = ['reqStart', 'reqEnd', 'reqSession', 'reqDN', 'reqResult', 'reqControls'];

/** slapd stamps a record before it writes it, so one may show after a later one. */
const OVERLAP_MS = 10_000;

const OUTCOMES: Record<string, LoggedBind['outcome']> = {
  [SUCCESS]: 'ACCEPTED',
  [INVALID_CREDENTIALS]: 'REFUSED',
};

/** As in `{0}{1.2.3 criticality TRUE controlValue "3000"}`. */
const CONTROL = /\{([\d.]+) [^"]*controlValue "([\da-f]*)"/i;

/** Reads the database of the accesslog overlay, which returns records in the order of writing. */
export async function* scanBinds(
  service: ServiceAccount,
  { base, mark }: { base: string; mark: OwnMark },
  cursor: string | null,
): AsyncGenerator<BindLogPage> {
  const isBind = equals('objectClass', 'auditBind');
  const filter = cursor ? allOf(atLeast('reqEnd', cursor), isBind) : isBind;
  for await (const rows of service.scan({ base, scope: 'sub', filter, attributes: ATTRIBUTES })) {
    const binds = rows.flatMap((row) => toBind(row, mark) ?? []);
    const last = binds.at(-1);
    if (last) yield { binds, cursor: formatTime(new Date(last.at.getTime() - OVERLAP_MS)) };
  }
}

function toBind(row: Row, mark: OwnMark): LoggedBind | null {
  const at = parseTime(row.text('reqEnd'));
  if (!at) return null;
  const dn = row.text('reqDN') ?? '';
  const trackings = row.texts('reqControls').flatMap((control) => {
    const [, type, value = ''] = CONTROL.exec(control) ?? [];
    return (type === SESSION_TRACKING && readTracking(Buffer.from(value, 'hex'))) || [];
  });
  return {
    id: `${row.text('reqStart')} ${row.text('reqSession')}`,
    dn,
    at,
    outcome: OUTCOMES[row.text('reqResult') ?? ''] ?? 'ERROR',
    address: trackings.find(({ address }) => address)?.address ?? null,
    byGuarita: trackings.some((tracking) => mark.isOn(tracking, dn, at)),
  };
}
