import FactCheck from '@mui/icons-material/FactCheckOutlined';
import { request } from '../../platform/api/request.ts';
import { showPage } from '../../platform/resources/show-page.tsx';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { reviewItems } from './ItemsSection.tsx';
import { messages } from './messages.ts';
import { isAboutToClose } from './review.ts';
import { ReviewList, ReviewsCard } from './ReviewList.tsx';
import { ReviewPage } from './ReviewPage.tsx';
import { ReviewDocument, ReviewsDocument } from './reviews.generated.ts';

const permission = 'review:read';

export default {
  resources: [
    {
      name: 'revisoes',
      permission,
      List: ReviewList,
      show: showPage({
        fetch: async (id) => (await request(ReviewDocument, { id })).review,
        Page: ReviewPage,
        pollWhile: isAboutToClose,
      }),
      fetch: async (variables) => (await request(ReviewsDocument, variables)).reviews,
    },
  ],
  related: [reviewItems],
  menu: [{ to: '/revisoes', permission, label: messages.reviews, Icon: FactCheck }],
  homeCards: [{ permission: 'review:decide', Card: ReviewsCard }],
} satisfies ConsoleFeature;
