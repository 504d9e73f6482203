import { BRASILIA } from '../../core/common/clock.ts';
import { addDays, dayAt } from '../../core/common/days.ts';
import type { Stage } from './stage.ts';

export function dayFromNow({ clock }: Stage, days: number): string {
  return addDays(dayAt(clock.now(), BRASILIA), days);
}
