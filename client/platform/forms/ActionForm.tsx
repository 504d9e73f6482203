import type { ReactNode } from 'react';
import type { FieldValues } from 'react-hook-form';
import { useAction, type ActionName, type ResultOf, type VariablesOf } from '../api/actions.ts';
import { RequestForm, type RequestFormProps } from './RequestForm.tsx';

export interface ActionFormProps<Values extends FieldValues, Name extends ActionName> extends Omit<
  RequestFormProps<Values, ResultOf<Name>>,
  'send'
> {
  /** The data provider's method to call. */
  action: Name;
  variables: (values: Values) => NoInfer<VariablesOf<Name>>;
}

/** The form of one business action. After a success, every open query is read again. */
export function ActionForm<Values extends FieldValues, Name extends ActionName>({
  action,
  variables,
  ...form
}: ActionFormProps<Values, Name>): ReactNode {
  const { mutateAsync } = useAction(action);
  return <RequestForm {...form} send={(values) => mutateAsync(variables(values))} />;
}
