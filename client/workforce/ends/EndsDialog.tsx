import { Alert, Box, Typography } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import { useFormState, useWatch, type FieldValues } from 'react-hook-form';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { ActionName } from '../../platform/api/actions.ts';
import { request } from '../../platform/api/request.ts';
import type { EndOperation } from '../../platform/api/schema.generated.ts';
import { ActionDialog, type ActionDialogProps } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { useSettledText } from '../../platform/ui/debounce.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Spinner } from '../../platform/ui/Loaded.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { endText, waitText } from './end.ts';
import { EndMovesDocument, type EndMoveFragment, type EndMovesQuery } from './ends.generated.ts';
import { messages } from './messages.ts';

/** Those who keep their date are context, so a few are enough. Everyone who moves is listed. */
const KEPT_SHOWN = 20;

function MoveLine({
  move: { person, wait },
  detail,
}: {
  move: EndMoveFragment;
  detail: string;
}): ReactNode {
  return (
    <Line detail={wait ? `${detail}. ${waitText(wait)}` : detail}>{nameAndLogin(person)}</Line>
  );
}

function MoveList({ moved, kept }: EndMovesQuery['endMoves']): ReactNode {
  const title = moved.length > 0 ? t(messages.moved, { count: moved.length }) : t(messages.nobody);
  return (
    <Box sx={{ p: 2, borderRadius: 1, border: 1, borderColor: 'divider' }}>
      <Typography variant="h3">{title}</Typography>
      <Box role="group" aria-label={title} tabIndex={0} sx={{ maxHeight: 260, overflowY: 'auto' }}>
        <Lines>
          {[
            ...moved.map((move) => (
              <MoveLine
                key={move.person.id}
                move={move}
                detail={t(messages.fromTo, { from: endText(move.from), to: endText(move.to) })}
              />
            )),
            ...kept
              .slice(0, KEPT_SHOWN)
              .map((move) => (
                <MoveLine
                  key={move.person.id}
                  move={move}
                  detail={t(messages.keeps, { end: endText(move.to) })}
                />
              )),
          ]}
        </Lines>
        {kept.length > KEPT_SHOWN && (
          <Hint>{t(messages.others, { count: kept.length - KEPT_SHOWN })}</Hint>
        )}
      </Box>
    </Box>
  );
}

interface PreviewProps<Values> {
  /** What the form would send. Null while it lacks something. */
  operation: (values: Values) => EndOperation | null;
  /** The version of the list on screen: empty if there is none, and null while one is loading. */
  onShown: (version: string | null) => void;
}

function MovesPreview<Values>({ operation, onShown }: PreviewProps<Values>): ReactNode {
  const typed = JSON.stringify(operation(useWatch() as Values));
  const settled = useSettledText(typed);
  const of = JSON.parse(settled) as EndOperation | null;
  const { submitCount } = useFormState();
  const { data, error, isFetching } = useQuery({
    // A refusal may mean that the list is out of date, so each attempt reads it again.
    queryKey: ['end moves', settled, submitCount],
    queryFn: () => (of ? request(EndMovesDocument, { of }) : null),
    gcTime: 0,
    retry: false,
    refetchOnWindowFocus: false,
  });
  const isLoading = typed !== settled || isFetching;
  const version = isLoading ? null : (data?.endMoves.version ?? '');
  useEffect(() => onShown(version), [onShown, version]);

  if (isLoading) return of && <Spinner />;
  // After an attempt, the form itself shows the refusal.
  if (error) return submitCount === 0 && <Alert severity="warning">{error.message}</Alert>;
  return data && <MoveList {...data.endMoves} />;
}

/** An action that can move someone's end of access. It confirms only the list that is on screen. */
export function EndsDialog<Values extends FieldValues, Name extends ActionName>({
  operation,
  variables,
  children,
  ...dialog
}: ActionDialogProps<Values, Name> & Pick<PreviewProps<NoInfer<Values>>, 'operation'>): ReactNode {
  const [moves, setMoves] = useState<string | null>(null);
  return (
    <ActionDialog
      {...dialog}
      waiting={moves === null}
      variables={(values) => Object.assign({ moves }, variables(values))}
    >
      {children}
      <MovesPreview operation={operation} onShown={setMoves} />
    </ActionDialog>
  );
}
