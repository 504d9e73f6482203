import { randomUUID } from 'node:crypto';
import { chunks, indexBy } from '../../common/collections.ts';
import type { AccountEntry, Bar } from '../directory.ts';
import { flagControl } from '../ldap/controls.ts';
import { anyOf, equals } from '../ldap/filter.ts';
import { compareRequest } from '../ldap/requests.ts';
import { COMPARE_FALSE, NO_SUCH_ATTRIBUTE } from '../ldap/result.ts';
import { isShut } from '../shut.ts';
import type { Tree } from './tree.ts';

const ACCOUNT_USABILITY = '1.3.6.1.4.1.42.2.27.9.5.8';
/** The first byte of the control's answer when the account cannot be used. */
const NOT_AVAILABLE = 0xa1;
const ENTRIES_PER_SEARCH = 100;

/**
 * slapd enforces `pwdEndTime` only under a password policy. Its account usability control says what
 * that policy makes of an entry, to someone who may compare `userPassword`.
 */
export async function readBars(tree: Tree, entries: AccountEntry[]): Promise<Map<string, Bar>> {
  // A lockout or an expired password refuses a bind too, but only for a while.
  const bars = new Map<string, Bar>(entries.map(({ id }) => [id, 'ADMITS']));
  for (const batch of chunks(entries.filter(isShut), ENTRIES_PER_SEARCH)) {
    const filter = anyOf(...batch.map(({ id }) => equals('entryUUID', id)));
    const rows = await tree.search({
      filter,
      attributes: ['entryUUID'],
      controls: [flagControl(ACCOUNT_USABILITY)],
    });
    const byId = indexBy(rows, (row) => row.text('entryUUID'));
    for (const { id, dn } of batch) {
      const answer = byId.get(id)?.control(ACCOUNT_USABILITY);
      if (!answer) bars.set(id, await explainSilence(tree, dn));
      else if (answer[0] === NOT_AVAILABLE) bars.set(id, 'REFUSES');
    }
  }
  return bars;
}

/** The control is silent for an entry with no policy or no password, and to someone without the right. */
async function explainSilence({ service }: Tree, dn: string): Promise<Bar> {
  const { code } = await service.send(compareRequest(dn, 'userPassword', randomUUID()));
  if (code === NO_SUCH_ATTRIBUTE) return 'REFUSES';
  return code === COMPARE_FALSE ? 'ADMITS' : 'UNKNOWN';
}
