import {
  Box,
  Button,
  Dialog,
  DialogContent,
  DialogTitle,
  Stack,
  Typography,
  useMediaQuery,
  type ButtonProps,
} from '@mui/material';
import { useState, type ReactNode } from 'react';
import { useWatch, type FieldValues } from 'react-hook-form';
import type { ActionName, ResultOf } from '../api/actions.ts';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { announce } from '../ui/Announcements.tsx';
import { Bullets, Hint } from '../ui/text.tsx';
import { ActionForm, type ActionFormProps } from './ActionForm.tsx';

export function Consequences({ items }: { items: string[] }): ReactNode {
  return (
    <Box sx={{ p: 2, borderRadius: 1, bgcolor: 'background.default' }}>
      <Typography variant="h3" sx={{ mb: 1 }}>
        {t(common.consequences)}
      </Typography>
      <Bullets items={items} />
    </Box>
  );
}

function LiveConsequences<Values>({ of }: { of: (values: Values) => string[] }): ReactNode {
  return <Consequences items={of(useWatch() as Values)} />;
}

export interface ActionDialogProps<
  Values extends FieldValues,
  Name extends ActionName,
> extends Omit<ActionFormProps<Values, Name>, 'onCancel' | 'onPendingChange'> {
  title: string;
  /** Whom or what the action is about. */
  subject?: string;
  /** A function, when they depend on what is typed. */
  consequences?: string[] | ((values: NoInfer<Values>) => string[]);
  /** Announced after success. */
  doneMessage?: string;
  /** Replaces the form after success, for what is shown only once. Without it the dialog closes. */
  outcome?: (result: ResultOf<Name>) => ReactNode;
  onClose: () => void;
}

/** One business action: its fields, its consequences, and a button that names it. */
export function ActionDialog<Values extends FieldValues, Name extends ActionName>(
  props: ActionDialogProps<Values, Name>,
): ReactNode {
  const { title, subject, consequences, doneMessage, outcome, onClose, ...form } = props;
  const [result, setResult] = useState<ResultOf<Name>>();
  const [pending, setPending] = useState(false);
  const phone = useMediaQuery((theme) => theme.breakpoints.down('sm'), { noSsr: true });

  function finish(answer: ResultOf<Name>, values: Values): void {
    if (doneMessage) announce(doneMessage);
    if (outcome) setResult(answer);
    else onClose();
    form.onDone?.(answer, values);
  }

  return (
    <Dialog
      open
      fullWidth
      fullScreen={phone}
      // A stray click outside must not discard a form or a code.
      onClose={(_, reason) => reason === 'escapeKeyDown' && !pending && onClose()}
    >
      <DialogTitle>
        {title}
        {subject && <Hint>{subject}</Hint>}
      </DialogTitle>
      <DialogContent sx={{ '&&': { pt: 1 } }}>
        {outcome && result !== undefined ? (
          <Stack spacing={2} useFlexGap>
            {outcome(result)}
            <Button variant="contained" onClick={onClose}>
              {t(common.close)}
            </Button>
          </Stack>
        ) : (
          <ActionForm {...form} onDone={finish} onCancel={onClose} onPendingChange={setPending}>
            {form.children}
            {Array.isArray(consequences) && <Consequences items={consequences} />}
            {typeof consequences === 'function' && <LiveConsequences of={consequences} />}
          </ActionForm>
        )}
      </DialogContent>
    </Dialog>
  );
}

interface DialogButtonProps extends ButtonProps {
  dialog: (close: () => void) => ReactNode;
}

/** A button that opens a dialog, afresh each time. */
export function DialogButton({ dialog, ...button }: DialogButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button {...button} onClick={() => setOpen(true)} />
      {open && dialog(() => setOpen(false))}
    </>
  );
}
