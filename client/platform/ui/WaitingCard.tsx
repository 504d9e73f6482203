import { Chip } from '@mui/material';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { COUNT_LIMIT } from '../api/count.ts';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { Lines } from './Lines.tsx';
import { Loaded } from './Loaded.tsx';
import { Section } from './Page.tsx';
import { TextLink } from './text.tsx';

interface Props<Item> {
  title: string;
  /** A query whose page is aliased as `waiting`. */
  query: UseQueryResult<{ waiting: { items: Item[]; total: number } }>;
  empty?: string;
  /** The list that holds them all. */
  to?: string;
  /** Renders one `Line`. */
  children: (item: Item) => ReactNode;
}

/** A home card: how many wait, the first few, and the way to the rest. */
export function WaitingCard<Item>({ title, query, empty, to, children }: Props<Item>): ReactNode {
  const count = query.data?.waiting.total ?? 0;
  const isMany = count > COUNT_LIMIT;
  const label = isMany ? `${COUNT_LIMIT}+` : count;
  const seeAll = t(common.seeAll, { count: isMany ? 1 : count });
  return (
    <Section title={title} actions={count > 0 && <Chip size="small" label={label} />}>
      <Loaded query={query}>
        {({ waiting }) => <Lines empty={empty}>{waiting.items.map(children)}</Lines>}
      </Loaded>
      {to && count > 0 && <TextLink to={to}>{seeAll}</TextLink>}
    </Section>
  );
}
