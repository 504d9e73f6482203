/** What the regulation demands (Arts. 7 and 8). */
export const REGULATION = {
  minLength: 8,
  minUpperCase: 1,
  minLowerCase: 1,
  minDigits: 1,
  minSymbols: 0,
  history: 5,
  maxAgeDays: 180,
  adminMaxAgeDays: 90,
};

export type Figures = typeof REGULATION;
export type Figure = keyof Figures;

/** How far each can be tightened before nobody could comply. */
export const STRICTEST: Figures = {
  minLength: 64,
  minUpperCase: 8,
  minLowerCase: 8,
  minDigits: 8,
  minSymbols: 8,
  history: 24,
  maxAgeDays: 30,
  adminMaxAgeDays: 30,
};

export const FIGURES = Object.keys(REGULATION) as Figure[];

/** Pure: figure by figure, the strictest of the regulation's and these. */
export function strictestOf(policies: Figures[]): Figures {
  const figures = { ...REGULATION };
  for (const name of FIGURES) {
    const stricter = STRICTEST[name] > REGULATION[name] ? Math.max : Math.min;
    figures[name] = stricter(REGULATION[name], ...policies.map((policy) => policy[name]));
  }
  // An administrator's password never outlasts anyone else's.
  figures.adminMaxAgeDays = Math.min(figures.adminMaxAgeDays, figures.maxAgeDays);
  return figures;
}
