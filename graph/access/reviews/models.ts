export type { Review, ReviewItem } from '../../../core/access/reviews/tables.ts';
