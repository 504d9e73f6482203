import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { request, type Operation } from './request.ts';

interface QueryOptions<Result> {
  enabled?: boolean;
  /** Keeps the last answer on screen while new variables load, as a search box needs. */
  keepPrevious?: boolean;
  /** The query repeats while this holds for its answer. */
  pollWhile?: (result: Result) => boolean;
}

interface Polled<Data> {
  state: { data: Data | undefined; dataUpdateCount: number; errorUpdateCount: number };
}

/**
 * A `refetchInterval` that repeats a query while `unsettled` is true of its answer. It starts fast,
 * since most changes settle in milliseconds, and slows down to once every three seconds.
 */
export function polling<Data>(
  unsettled?: (data: Data) => boolean,
): (query: Polled<Data>) => number | false {
  return ({ state: { data, dataUpdateCount, errorUpdateCount } }) =>
    data !== undefined && unsettled?.(data)
      ? Math.min(150 * 1.4 ** (dataUpdateCount + errorUpdateCount), 3000)
      : false;
}

export function useApiQuery<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  { enabled, keepPrevious, pollWhile }: QueryOptions<NoInfer<Result>> = {},
): UseQueryResult<Result> {
  return useQuery<Result>({
    queryKey: [operation.toString(), variables],
    queryFn: () => request(operation, variables),
    enabled,
    placeholderData: keepPrevious ? keepPreviousData : undefined,
    refetchInterval: polling(pollWhile),
  });
}
