import { Alert, Button, MenuItem, TextField } from '@mui/material';
import type { ReactNode } from 'react';
import { useAction } from '../../platform/api/actions.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Columns, Section } from '../../platform/ui/Page.tsx';
import { AnsweredDoubts } from './Doubts.tsx';
import { Excerpt } from './Excerpt.tsx';
import { messages } from './messages.ts';
import type { RosterDetailsFragment } from './rosters.generated.ts';

const words = messages.layout;
const FIELDS = ['name', 'cpf', 'lastDay'] as const;
const NONE = -1;

/** How the file was read. Choosing another sheet or column compares again at once. */
export function LayoutSection({ roster }: { roster: RosterDetailsFragment }): ReactNode {
  const { id, fingerprint, layout } = roster;
  const { sheets, sheet, columns, mapping } = layout;
  const { mutate, isPending, ...comparing } = useAction('compareRosterAgain');
  const choosing = useAction('answerRoster');
  const error = comparing.error ?? choosing.error;

  function map(field: (typeof FIELDS)[number], column: number): void {
    // A column maps to one field only, so take it away from the field that had it.
    const others = FIELDS.filter((each) => each !== field && mapping[each] === column);
    const answers = [
      { doubt: field, value: column === NONE ? 'none' : String(column) },
      ...others.map((doubt) => ({ doubt, value: 'none' })),
    ];
    choosing.mutate({ id, fingerprint, answers });
  }

  const again = (
    <Button loading={isPending} onClick={() => mutate({ id })}>
      {t(words.again)}
    </Button>
  );
  return (
    <Section title={t(words.title)} actions={again}>
      {error && <Alert severity="error">{error.message}</Alert>}
      <Excerpt layout={layout} />
      <AnsweredDoubts roster={roster} />
      <Columns min={200}>
        {sheets.length > 1 && (
          <TextField select label={t(words.sheet)} value={sheet ?? ''}>
            {sheets.map((name) => (
              <MenuItem key={name} value={name} onClick={() => mutate({ id, sheet: name })}>
                {name}
              </MenuItem>
            ))}
          </TextField>
        )}
        {FIELDS.map((field) => (
          <TextField
            select
            key={field}
            label={t(words[field])}
            value={mapping[field] ?? NONE}
            error={field === 'cpf' && mapping.cpf == null}
            helperText={columns[mapping[field] ?? NONE]?.samples.slice(0, 2).join(', ')}
          >
            <MenuItem value={NONE} onClick={() => map(field, NONE)}>
              {t(words.none)}
            </MenuItem>
            {columns.map(({ header, samples }, index) => (
              <MenuItem key={index} value={index} onClick={() => map(field, index)}>
                {header || `${t(words.column, { number: index + 1 })}: ${samples[0] ?? ''}`}
              </MenuItem>
            ))}
          </TextField>
        ))}
      </Columns>
    </Section>
  );
}
