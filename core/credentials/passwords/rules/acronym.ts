import type { Pattern } from './merely.ts';
import { shapesOf, spelled } from './reading.ts';

const STATES =
  'AC AL AM AP BA CE DF ES GO MA MG MS MT PA PB PE PI PR RJ RN RO RR RS SC SE SP TO'.split(' ');
const BODIES = `MPF MPU MPE PGR PGE PRR PRM PRE PRDC PFDC CCR CSMPF CIMPF CMPF CNMP ESMPU GAECO
  STIC SGP SPPEA SECOM SEJUD`.split(/\s+/);

const joined = (heads: string[], tails: string[]): string[] =>
  heads.flatMap((head) =>
    tails.flatMap((tail) => ['', '-', '/', '.', '_', ' '].map((gap) => head + gap + tail)),
  );

const ACRONYMS = shapesOf([
  ...BODIES,
  ...joined(['PR', 'MPF', 'PRE', 'PRDC'], STATES),
  ...joined(['PRR'], [...'123456']),
  ...joined([...'1234567'], ['CCR']),
]);

/** Art. 11 I: the units and bodies of the MPF, and the owner's own unit, whatever its code. */
export const acronym: Pattern = {
  id: 'acronym',
  demand: {
    pt: 'Não ser só uma sigla do MPF (art. 11, I).',
    en: 'Not merely an MPF acronym (Art. 11 I).',
  },
  chains: true,
  find(reading, { unitCode }) {
    const own = unitCode ? [unitCode, unitCode.replaceAll('-', '')] : [];
    return [...spelled(reading, ACRONYMS), ...spelled(reading, shapesOf(own))];
  },
};
