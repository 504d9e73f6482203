import { RANDOM_PASSWORDS, refusedAmong } from '../e2e/support/random-passwords.ts';

const count = Number(process.argv[2] ?? 20_000);
for (const kind of Object.keys(RANDOM_PASSWORDS) as (keyof typeof RANDOM_PASSWORDS)[]) {
  const refused = await refusedAmong(kind, count);
  console.log(`${kind}: ${refused.length} of ${count} refused`, refused.slice(0, 8));
}
