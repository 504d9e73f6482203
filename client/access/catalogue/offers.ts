import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { allPages } from '../../platform/api/all-pages.ts';
import { request } from '../../platform/api/request.ts';
import type { Choice } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { type SystemOfferFragment, SystemOffersDocument } from './catalogue.generated.ts';
import { levelNames } from './messages.ts';

export type Offer = SystemOfferFragment['entitlements'][number];

/** The whole catalogue, or the viewer's own systems, as whoever asks for access sees it. */
export function useOffers(owned?: true): UseQueryResult<SystemOfferFragment[]> {
  return useQuery({
    queryKey: ['system offers', owned],
    queryFn: () =>
      allPages(
        async (page) =>
          (await request(SystemOffersDocument, { filter: { owned }, ...page })).systems,
      ),
  });
}

export function levelChoice({ level, description }: Pick<Offer, 'level' | 'description'>): Choice {
  return { id: level, label: t(levelNames[level]), detail: description };
}
