import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { createContext, useContext } from 'react';
import { actions } from './actions.generated.ts';

/** A business action. `mutation SuspendAccount` in any .graphql file adds `suspendAccount`. */
export type ActionName = keyof typeof actions;
export type VariablesOf<Name extends ActionName> = Parameters<(typeof actions)[Name]>[0];
export type ResultOf<Name extends ActionName> = Awaited<ReturnType<(typeof actions)[Name]>>;

export type Actions = {
  [Name in ActionName]: (variables: VariablesOf<Name>) => Promise<ResultOf<Name>>;
};

/**
 * The console puts react-admin's data provider here. The portal keeps the default, so the two can
 * share a form without the portal downloading react-admin.
 */
export const ActionsContext = createContext<Actions>(actions);

/** Pessimistic: the page changes only after the server has agreed, by reading its queries again. */
export function useAction<Name extends ActionName>(
  name: Name,
): UseMutationResult<ResultOf<Name>, Error, VariablesOf<Name>> {
  const provider = useContext(ActionsContext);
  return useMutation({ mutationFn: (variables: VariablesOf<Name>) => provider[name](variables) });
}
