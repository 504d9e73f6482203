import {
  keepPreviousData,
  useMutation,
  type UseMutationResult,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import { type Operation, request } from './request.ts';

interface QueryOptions<Result> {
  enabled?: boolean;
  /** Keeps the last answer on screen while new variables load, as a search box needs. */
  keepPrevious?: boolean;
  /** The query repeats while this holds for its answer. */
  pollWhile?: (result: Result) => boolean;
}

/** Quick at first, since most changes settle in milliseconds; slower if one drags on. */
export function pollInterval(answersSoFar: number): number {
  return Math.min(150 * 1.4 ** answersSoFar, 3000);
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
    refetchInterval: ({ state }) =>
      state.data !== undefined && pollWhile?.(state.data)
        ? pollInterval(state.dataUpdateCount + state.errorUpdateCount)
        : false,
  });
}

/** Pessimistic: the page changes only once the server has agreed, by reading it all again. */
export function useApiMutation<Result, Variables>(
  operation: Operation<Result, Variables>,
): UseMutationResult<Result, Error, Variables> {
  return useMutation({ mutationFn: (variables: Variables) => request(operation, variables) });
}
