import { Alert, Box, Button, Stack } from '@mui/material';
import { useRef, useState, type FormEvent, type ReactNode } from 'react';
import {
  FormProvider,
  useForm,
  type DefaultValues,
  type FieldValues,
  type Path,
} from 'react-hook-form';
import { ApiError } from '../api/request.ts';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';

export interface RequestFormProps<Values extends FieldValues, Result> {
  /** Name each field after its argument, and a refusal of that argument shows beside it. */
  defaults: Values;
  send: (values: Values) => Promise<Result>;
  submitLabel: string;
  danger?: boolean;
  /** Holds the button back while something that must be read first is loading. */
  waiting?: boolean;
  onDone?: (result: Result, values: Values) => void;
  onCancel?: () => void;
  onPendingChange?: (pending: boolean) => void;
  children?: ReactNode;
}

/** A form that sends one request, once. A refusal shows its message and keeps what was typed. */
export function RequestForm<Values extends FieldValues, Result>(
  props: RequestFormProps<Values, Result>,
): ReactNode {
  const form = useForm<Values>({ defaultValues: props.defaults as DefaultValues<Values> });

  const [refusal, setRefusal] = useState<string>();
  // A ref, because state would update too late to stop the second click of a double click.
  const sending = useRef(false);
  const { isSubmitting } = form.formState;

  async function send(values: Values): Promise<void> {
    try {
      const result = await props.send(values);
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
            disabled={props.waiting}
          >
            {props.submitLabel}
          </Button>
        </Box>
      </Stack>
    </FormProvider>
  );
}
