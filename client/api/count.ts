/** A card or the search box says "more than" beyond this, so a large directory costs no more to show. */
export const GLANCE_LIMIT = 100;

export const AT_A_GLANCE = { countUpTo: GLANCE_LIMIT + 1 };
