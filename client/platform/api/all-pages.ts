type Fetch<Item> = (page: {
  page: number;
  perPage: number;
}) => Promise<{ items: Item[]; total: number }>;

/** The whole of a list that is short enough to choose from in the browser. */
export async function allPages<Item>(fetch: Fetch<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for (let page = 1; ; page++) {
    const { items, total } = await fetch({ page, perPage: 100 });
    all.push(...items);
    if (items.length === 0 || all.length >= total) return all;
  }
}
