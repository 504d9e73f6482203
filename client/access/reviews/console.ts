import FactCheck from '@mui/icons-material/FactCheckOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { messages } from './messages.ts';
import { ReviewList, ReviewsCard } from './ReviewList.tsx';
import { ReviewPage } from './ReviewPage.tsx';
import { ReviewsDocument } from './reviews.generated.ts';

const permission = 'review:read';

export default {
  resources: [
    {
      name: 'revisoes',
      permission,
      List: ReviewList,
      fetch: async (variables) => (await request(ReviewsDocument, variables)).reviews,
    },
  ],
  routes: [{ path: '/revisoes/:id', permission, Component: ReviewPage }],
  menu: [{ to: '/revisoes', permission, label: messages.reviews, Icon: FactCheck }],
  homeCards: [{ permission: 'review:decide', Card: ReviewsCard }],
} satisfies ConsoleFeature;
