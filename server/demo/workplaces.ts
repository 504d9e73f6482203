import { weighted } from './dice.ts';

export interface Prm {
  code: string;
  name: string;
  parentCode: string;
  timeZone: string;
}

function prm(code: string, city: string, parentCode: string, zone: string): Prm {
  const name = `Procuradoria da República no Município de ${city}`;
  return { code: `PRM-${code}`, name, parentCode, timeZone: `America/${zone}` };
}

/** A sample of municipal offices. Tabatinga keeps Acre's time, an hour behind its own PR. */
export const PRMS = [
  prm('CAMPINAS', 'Campinas', 'PR-SP', 'Sao_Paulo'),
  prm('SANTOS', 'Santos', 'PR-SP', 'Sao_Paulo'),
  prm('RIBEIRAO-PRETO', 'Ribeirão Preto', 'PR-SP', 'Sao_Paulo'),
  prm('NITEROI', 'Niterói', 'PR-RJ', 'Sao_Paulo'),
  prm('UBERLANDIA', 'Uberlândia', 'PR-MG', 'Sao_Paulo'),
  prm('LONDRINA', 'Londrina', 'PR-PR', 'Sao_Paulo'),
  prm('CAXIAS-DO-SUL', 'Caxias do Sul', 'PR-RS', 'Sao_Paulo'),
  prm('ILHEUS', 'Ilhéus', 'PR-BA', 'Bahia'),
  prm('PETROLINA', 'Petrolina', 'PR-PE', 'Recife'),
  prm('SANTAREM', 'Santarém', 'PR-PA', 'Santarem'),
  prm('DOURADOS', 'Dourados', 'PR-MS', 'Campo_Grande'),
  prm('TABATINGA', 'Tabatinga', 'PR-AM', 'Eirunepe'),
];

const STATES = 'AC AL AM AP BA CE DF ES GO MA MG MS MT PA PB PE PI PR RJ RN RO RR RS SC SE SP TO';

const each = (codes: string[], weight: number) =>
  Object.fromEntries(codes.map((code) => [code, weight]));

/** Unit codes to pick from, the larger units more often. The weights are invented. */
export const WORKPLACES: string[] = weighted({
  ...each(
    PRMS.map(({ code }) => code),
    1,
  ),
  ...each(
    STATES.split(' ').map((state) => `PR-${state}`),
    2,
  ),
  ...each(['PRR1', 'PRR2', 'PRR3', 'PRR4', 'PRR5', 'PRR6'], 3),
  ...each(['PR-BA', 'PR-DF', 'PR-MG', 'PR-PR', 'PR-RJ', 'PR-RS'], 5),
  'PR-SP': 10,
  PGR: 22,
});
