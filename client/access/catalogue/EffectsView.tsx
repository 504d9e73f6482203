import { Alert, AlertTitle, Box, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Bullets } from '../../platform/ui/text.tsx';
import type { EditEffectsFragment } from './catalogue.generated.ts';
import { messages } from './messages.ts';

const words = messages.review;

function Listing({ title, items }: { title: string; items: string[] }): ReactNode {
  if (items.length === 0) return null;
  return (
    <div>
      <Typography variant="h3" sx={{ mb: 1 }}>
        {title}
      </Typography>
      <Box role="group" aria-label={title} tabIndex={0} sx={{ maxHeight: 200, overflowY: 'auto' }}>
        <Bullets items={items} />
      </Box>
    </div>
  );
}

function Notice(props: {
  severity: 'error' | 'warning';
  title: string;
  items: string[];
}): ReactNode {
  return (
    props.items.length > 0 && (
      <Alert severity={props.severity}>
        <AlertTitle>{props.title}</AlertTitle>
        <Bullets items={props.items} />
      </Alert>
    )
  );
}

/** What an edit of a system does: whom it moves, what stands in its way, and what it changes. */
export function EffectsView({ effects }: { effects: EditEffectsFragment }): ReactNode {
  const { joins, leaves, adopted } = effects;
  return (
    <Stack spacing={2} useFlexGap>
      <Notice severity="error" title={t(words.conflicts)} items={effects.conflicts} />
      <Notice severity="warning" title={t(words.needsSecurity)} items={effects.needsSecurity} />
      {(['joins', 'leaves'] as const).flatMap((way) =>
        effects[way].map(({ groupName, people }, index) => (
          <Listing
            key={`${way} ${index}`}
            title={t(words[way], { count: people.length, group: groupName })}
            items={people.map(nameAndLogin)}
          />
        )),
      )}
      {joins.length + leaves.length === 0 && <Typography>{t(words.nobody)}</Typography>}
      {adopted > 0 && <Typography>{t(words.adopted, { count: adopted })}</Typography>}
      <Listing title={t(words.before)} items={effects.before} />
      <Listing title={t(words.after)} items={effects.after} />
    </Stack>
  );
}
