import { BARRED } from '../core/platform/directory/openldap/gate.ts';
import { percentile, ratioRow, timed, type Row } from './figures.ts';
import type { Scene } from './obstacles.ts';
import { timeTool } from './raw-directory.ts';

const ROUNDS = 3;
const PAUSE_MS = 10;

/** Many blocked in one request, in turns with `ldapmodify` barring as many others. */
export async function measureBulk({ world, watch, sized }: Scene): Promise<Row> {
  const size = sized(500);
  const [ours, raw]: [number[], number[]] = [[], []];
  while (ours.length < ROUNDS) {
    const victims = watch.take(size);
    await world.idle();
    ours.push(
      await timed(async () => {
        await watch.blockMany(victims);
        await watch.untilRefused(victims, PAUSE_MS);
      }),
    );
    await world.idle();
    const ldif = watch
      .take(size)
      .map(
        ({ dn }) => `dn: ${dn}\nchangetype: modify\nreplace: pwdEndTime\npwdEndTime: ${BARRED}\n\n`,
      );
    raw.push(await timeTool(world.ldap, 'ldapmodify', [], ldif));
  }
  return ratioRow(
    `${size} blocked at once, until the last is refused`,
    percentile(ours, 50),
    percentile(raw, 50),
    1.5,
  );
}
