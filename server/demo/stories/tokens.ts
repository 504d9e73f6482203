import { BRASILIA } from '../../../core/common/clock.ts';
import { addDays, dayAt } from '../../../core/common/days.ts';
import { createToken } from '../../../core/tokens/tokens.ts';
import type { Cast } from '../cast.ts';

export async function seedTokens({ security }: Cast): Promise<void> {
  const lastDay = addDays(dayAt(security.clock.now(), BRASILIA), 180);
  await createToken(security, { name: 'Monitoramento (fictício)', scopes: ['BLOCK'], lastDay });
}
