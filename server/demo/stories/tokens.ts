import { createToken } from '../../../core/identity/api-tokens/tokens.ts';
import { BRASILIA } from '../../../core/platform/common/clock.ts';
import { addDays, dayAt } from '../../../core/platform/common/days.ts';
import type { Cast } from '../cast.ts';

export async function seedTokens({ security }: Cast): Promise<void> {
  const lastDay = addDays(dayAt(security.clock.now(), BRASILIA), 180);
  await createToken(security, { name: 'Monitoramento (fictício)', scopes: ['BLOCK'], lastDay });
}
