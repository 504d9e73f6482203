/** A home card or the search box says "more than" beyond this, because counting further is slow. */
export const COUNT_LIMIT = 100;

/** The variable that makes a list query stop counting just past the limit. */
export const LIMITED_COUNT = { countUpTo: COUNT_LIMIT + 1 };
