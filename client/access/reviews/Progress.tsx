import { Box, LinearProgress, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';
import { countOf } from './review.ts';
import type { ReviewSummaryFragment } from './reviews.generated.ts';

export function Progress({ review }: { review: ReviewSummaryFragment }): ReactNode {
  const total = countOf(review);
  const done = total - countOf(review, 'PENDING') - countOf(review, 'CANCELLED');
  return (
    <Box sx={{ display: 'grid', gap: 0.5, maxWidth: 360 }}>
      <Typography variant="body2">{t(messages.settled, { done, total })}</Typography>
      <LinearProgress
        variant="determinate"
        value={(100 * done) / Math.max(total, 1)}
        aria-label={t(messages.progress)}
      />
    </Box>
  );
}
