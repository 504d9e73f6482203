import { t } from '../../platform/i18n/translate.ts';
import type { AllFiguresFragment, PolicyDetailsFragment } from './policies.generated.ts';
import { figureNames, messages } from './policy-messages.ts';

export type Figures = AllFiguresFragment;
export type Policy = PolicyDetailsFragment;

export const FIGURES = Object.keys(figureNames) as (keyof Figures)[];

export function scopeOf({ unit, system }: Policy): string {
  return unit ? `${unit.code} · ${unit.name}` : (system?.name ?? '');
}

/** Only what the policy changes. */
export function tightenings({ figures }: Policy, regulation: Figures): string[] {
  const changed = FIGURES.filter((name) => figures[name] !== regulation[name]);
  if (changed.length === 0) return [t(messages.sameAsRegulation)];
  return changed.map((name) => `${t(figureNames[name])}: ${figures[name]}`);
}
