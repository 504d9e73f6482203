import type { ListVariables } from '../slots/console-feature.ts';

function instantOf(day: string | undefined, time: string): string | undefined {
  return day && new Date(`${day}T${time}`).toJSON();
}

/** Turns a filter's `from` and `to` into instants, by the time zone in which the list shows them. */
export function withPeriod(filter: ListVariables['filter']): ListVariables['filter'] {
  return {
    ...filter,
    from: instantOf(filter.from, '00:00'),
    to: instantOf(filter.to, '23:59:59.999'),
  };
}
