import Check from '@mui/icons-material/Check';
import Close from '@mui/icons-material/Close';
import Pending from '@mui/icons-material/RadioButtonUnchecked';
import { Box, Stack, Typography } from '@mui/material';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { request } from '../../platform/api/request.ts';
import { t } from '../../platform/i18n/translate.ts';
import { useSettled } from '../../platform/ui/debounce.ts';
import { Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';
import { CheckPasswordDocument } from './passwords.generated.ts';

const PAUSE_MS = 350;
const words = messages.rules;

function Mark({ met }: { met: boolean | null }): ReactNode {
  if (met === null) return <Pending fontSize="small" color="disabled" />;
  if (met) return <Check fontSize="small" color="success" titleAccess={t(words.met)} />;
  return <Close fontSize="small" color="error" titleAccess={t(words.unmet)} />;
}

/** Each rule with its article, and whether what was typed meets it. */
export function RuleChecklist(props: { password: string; login?: string }): ReactNode {
  const password = useSettled(props.password, PAUSE_MS);
  const typedLogin = useSettled(props.login ?? '', PAUSE_MS).trim();
  const login = props.login === undefined ? null : typedLogin;
  const { data, error } = useQuery({
    queryKey: ['password-rules', password, login],
    queryFn: async () => ({
      ...(await request(CheckPasswordDocument, { password, login })),
      isBlank: password === '',
    }),
    placeholderData: keepPreviousData,
    // The key holds a password, which must not outlive the form.
    gcTime: 0,
    staleTime: Infinity,
  });
  if (error) return <Hint>{t(words.unchecked)}</Hint>;

  const { rules = [], isBlank = true } = data ?? {};
  const failing = rules.filter(({ met }) => !met);
  // What fails comes first, where a phone's keyboard does not cover it.
  const shown = isBlank ? rules : [...failing, ...rules.filter(({ met }) => met)];
  const count = failing.length;
  const verdict = count > 0 ? t(words.failing, { count }) : t(words.allMet);
  return (
    <Stack spacing={0.75} useFlexGap role="group" aria-label={t(words.title)}>
      <Typography role="status" variant="body2" sx={{ fontWeight: 650 }}>
        {isBlank ? t(words.title) : verdict}
      </Typography>
      <Typography component="ul" variant="body2" sx={{ m: 0, p: 0, display: 'grid', gap: 0.5 }}>
        {shown.map(({ id, demand, met }) => (
          <Box component="li" key={id} sx={{ display: 'flex', gap: 1 }}>
            <Mark met={isBlank ? null : met} />
            <Box component="span" sx={{ color: isBlank || met ? 'text.secondary' : 'error.main' }}>
              {demand}
            </Box>
          </Box>
        ))}
      </Typography>
      <Hint>{t(login === null ? words.onSaving : words.onSavingSignedOut)}</Hint>
    </Stack>
  );
}
