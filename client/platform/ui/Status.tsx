import Block from '@mui/icons-material/Block';
import CheckCircleOutline from '@mui/icons-material/CheckCircleOutline';
import RemoveCircleOutline from '@mui/icons-material/RemoveCircleOutline';
import Schedule from '@mui/icons-material/Schedule';
import WarningAmber from '@mui/icons-material/WarningAmber';
import { Alert, Chip, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';

/** Each tone has a shape as well as a colour, and always comes with words. */
const tones = {
  good: { color: 'success', Icon: CheckCircleOutline },
  waiting: { color: 'warning', Icon: Schedule },
  caution: { color: 'warning', Icon: WarningAmber },
  barred: { color: 'error', Icon: Block },
  danger: { color: 'error', Icon: WarningAmber },
  neutral: { color: 'info', Icon: RemoveCircleOutline },
} as const;

export type Tone = keyof typeof tones;

export function ToneIcon({ tone }: { tone: Tone }): ReactNode {
  const { color, Icon } = tones[tone];
  return <Icon color={color} />;
}

export function StatusChip({ tone, label }: { tone: Tone; label: string }): ReactNode {
  const { color, Icon } = tones[tone];
  const variant = tone === 'danger' ? 'filled' : 'outlined';
  return <Chip size="small" variant={variant} color={color} icon={<Icon />} label={label} />;
}

interface BannerProps {
  tone: Tone;
  title: string;
  children?: ReactNode;
}

/** The answer that a page opens with. A screen reader hears it change. */
export function StatusBanner({ tone, title, children }: BannerProps): ReactNode {
  const { color, Icon } = tones[tone];
  const loud = tone === 'danger';
  return (
    <Alert
      role={loud ? 'alert' : 'status'}
      severity={color}
      icon={<Icon sx={{ fontSize: 28 }} />}
      sx={{ p: 2, border: loud ? 3 : 0, borderLeft: 5, borderColor: `${color}.main` }}
    >
      <Stack spacing={1} useFlexGap>
        <Typography variant="h2" sx={{ fontSize: '1.2rem' }}>
          {title}
        </Typography>
        {children}
      </Stack>
    </Alert>
  );
}
