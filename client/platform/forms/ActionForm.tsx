import { Alert, Box, Button, Stack } from '@mui/material';
import { type FormEvent, type ReactNode, useRef, useState } from 'react';
import {
  type DefaultValues,
  type FieldValues,
  FormProvider,
  type Path,
  useForm,
} from 'react-hook-form';
import { useApiMutation } from '../api/hooks.ts';
import { ApiError, type Operation } from '../api/request.ts';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';

export interface ActionFormProps<Values extends FieldValues, Result, Variables> {
  mutation: Operation<Result, Variables>;
  /** Name each field after its argument, and a refusal of that argument shows beside it. */
  defaults: Values;
  variables: (values: Values) => NoInfer<Variables>;
  submitLabel: string;
  danger?: boolean;
  onDone?: (result: Result, values: Values) => void;
  onCancel?: () => void;
  onPendingChange?: (pending: boolean) => void;
  children?: ReactNode;
}

/** A form that sends one mutation, once. A refusal shows its message and keeps what was typed. */
export function ActionForm<Values extends FieldValues, Result, Variables>(
  props: ActionFormProps<Values, Result, Variables>,
): ReactNode {
  const form = useForm<Values>({ defaultValues: props.defaults as DefaultValues<Values> });
  const { mutateAsync } = useApiMutation(props.mutation);
  const [refusal, setRefusal] = useState<string>();
  // State would change too late to stop the second click of a double click.
  const sending = useRef(false);
  const { isSubmitting } = form.formState;

  async function send(values: Values): Promise<void> {
    try {
      const result = await mutateAsync(props.variables(values));
      props.onDone?.(result, values);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const { field, message } = error;
      if (field && field in values) {
        form.setError(field as Path<Values>, { message }, { shouldFocus: true });
      } else setRefusal(message);
    }
  }

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    event.stopPropagation();
    if (sending.current) return;
    sending.current = true;
    setRefusal(undefined);
    props.onPendingChange?.(true);
    try {
      await form.handleSubmit(send)();
    } finally {
      sending.current = false;
      props.onPendingChange?.(false);
    }
  }

  return (
    <FormProvider {...form}>
      <Stack component="form" noValidate spacing={2} useFlexGap onSubmit={submit}>
        {props.children}
        {refusal && <Alert severity="error">{refusal}</Alert>}
        <Box sx={{ display: 'flex', gap: 1, justifyContent: 'flex-end' }}>
          {props.onCancel && (
            <Button color="secondary" disabled={isSubmitting} onClick={props.onCancel}>
              {t(common.cancel)}
            </Button>
          )}
          <Button
            type="submit"
            variant="contained"
            color={props.danger ? 'error' : 'primary'}
            fullWidth={!props.onCancel}
            loading={isSubmitting}
          >
            {props.submitLabel}
          </Button>
        </Box>
      </Stack>
    </FormProvider>
  );
}
