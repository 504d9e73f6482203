import { listSystems } from '../../../core/access/catalogue/systems.ts';
import { settleReview } from '../../../core/access/reviews/close.ts';
import { canDecide, decideReviewItems } from '../../../core/access/reviews/decide.ts';
import { listReviewItems } from '../../../core/access/reviews/reviews.ts';
import { previewReview, startReview } from '../../../core/access/reviews/start.ts';
import type { Review } from '../../../core/access/reviews/tables.ts';
import { BRASILIA } from '../../../core/platform/common/clock.ts';
import { idsOf } from '../../../core/platform/common/collections.ts';
import { addDays, dayAt } from '../../../core/platform/common/days.ts';
import { asSystem } from '../../../core/platform/permissions/permit.ts';
import type { Cast } from '../cast.ts';

/** The owner revokes the first of the next `count` items, and keeps the others. */
async function answer({ owner }: Cast, { id: reviewId }: Review, count: number): Promise<void> {
  const { items } = await listReviewItems(owner, reviewId, { perPage: count });
  const [first, ...others] = idsOf(items.filter((item) => canDecide(item, owner)));
  if (first) {
    const note = 'Mudou de setor e não usa mais o sistema.';
    await decideReviewItems(owner, { reviewId, itemIds: [first], decision: 'REVOKE', note });
  }
  if (others.length > 0)
    await decideReviewItems(owner, { reviewId, itemIds: others, decision: 'KEEP' });
}

/** One campaign that was answered in full, and one in progress. Neither revokes by itself. */
export async function seedReviews(cast: Cast): Promise<void> {
  const { security } = cast;
  const lastDay = addDays(dayAt(security.clock.now(), BRASILIA), 21);
  const start = async (q: string, unitCode: string): Promise<Review | null> => {
    const [system] = (await listSystems(security, { filter: { q } })).items;
    const coverage = { systemId: system?.id, unitCode };
    if ((await previewReview(security, coverage)).grants === 0) return null;
    return startReview(security, { ...coverage, lastDay, unanswered: 'KEEP' });
  };

  const finished = await start('Patrimônio', 'PR-RJ');
  if (finished) {
    await answer(cast, finished, 200);
    await settleReview(asSystem(security), finished.id);
  }
  const open = await start('Processos', 'PR-SP');
  if (open) await answer(cast, open, 4);
}
