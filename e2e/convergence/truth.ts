import type { Testbed } from '../support/testbed.ts';
import type { Entry, Ledger, Someone } from './ledger.ts';

export type Truth = Awaited<ReturnType<typeof truthOf>>;

/** Asks by a bind. Where Guarita has replaced the password, only a bar counts as shut. */
export async function admits({ admin }: Testbed, { dn, password, hash }: Entry) {
  const isBarred = (await admin.read(dn, 'pwdEndTime')).length > 0;
  const isKnown = (await admin.read(dn, 'userPassword')).includes(hash);
  return isKnown || isBarred ? admin.binds(dn, password) : true;
}

/** What slapd gives one person now, read without any of Guarita's code. */
export async function truthOf(testbed: Testbed, { groups }: Ledger, who: Someone) {
  const { admin, ldap } = testbed;
  const members = new Map<string, string[]>();
  for (const { dn, attribute, deleted } of Object.values(groups))
    if (!deleted) members.set(dn, await admin.read(dn, attribute));

  /** The DNs of the groups that hold these names, at any depth. */
  function reachedBy(names: Iterable<string>) {
    const found = new Set(names);
    for (const name of found)
      for (const [dn, values] of members) if (values.includes(name)) found.add(dn);
    return [...found].filter((dn) => members.has(dn));
  }

  const naming = (names: string[]) =>
    [...members]
      .filter(([, values]) => values.some((each) => names.includes(each)))
      .map(([dn]) => dn);

  const inReach = [...members.keys()].filter((dn) => dn.endsWith(ldap.settings.groupsDn));
  const { entry, deleted, twin } = who;
  return {
    isInBase: !deleted && entry.dn.endsWith(ldap.settings.peopleDn),
    signsIn: !deleted && (await admits(testbed, entry)),
    knowsPassword: !deleted && (await admin.read(entry.dn, 'userPassword')).includes(entry.hash),
    twinSignsIn: !!twin && (await admits(testbed, twin)),
    /** The groups that name their entry as it is now. */
    direct: naming(deleted ? [] : [entry.dn]),
    /** The groups that the service account may change, and those of them that hold a name of theirs. */
    inReach,
    removable: naming([...who.names]).filter((dn) => inReach.includes(dn)),

    /** All that they reach, and that the next owner of a former name would inherit. */
    groupsByAnyName: reachedBy(who.names),
  };
}
