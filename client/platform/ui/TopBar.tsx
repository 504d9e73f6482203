import DarkMode from '@mui/icons-material/DarkModeOutlined';
import LightMode from '@mui/icons-material/LightModeOutlined';
import { Box, Button, IconButton, Link, Tooltip, useColorScheme } from '@mui/material';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router';
import { common } from '../i18n/common.ts';
import { language, languages, switchLanguage } from '../i18n/language.ts';
import { t } from '../i18n/translate.ts';
import { landmarks } from './shortcuts.ts';

function ThemeSwitch(): ReactNode {
  const { colorScheme, setMode } = useColorScheme();
  const dark = colorScheme === 'dark';
  return (
    <Tooltip title={t(dark ? common.lightTheme : common.darkTheme)}>
      <IconButton onClick={() => setMode(dark ? 'light' : 'dark')}>
        {dark ? <LightMode /> : <DarkMode />}
      </IconButton>
    </Tooltip>
  );
}

function LanguageSwitch(): ReactNode {
  return languages
    .filter((other) => other !== language)
    .map((other) => (
      <Tooltip key={other.key} title={other.name}>
        <Button
          lang={other.tag}
          color="secondary"
          sx={{ minWidth: 40 }}
          onClick={() => switchLanguage(other)}
        >
          {other.key.toUpperCase()}
        </Button>
      </Tooltip>
    ));
}

const bar = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: 0.5,
  minHeight: 57,
  px: { xs: 1, sm: 2 },
  py: 1,
  bgcolor: 'background.paper',
  borderBottom: 1,
  borderColor: 'divider',
};

interface Props {
  start?: ReactNode;
  search?: ReactNode;
  end?: ReactNode;
}

export function TopBar({ start, search, end }: Props): ReactNode {
  return (
    <Box component="header" sx={bar}>
      <Link
        href={`#${landmarks.content}`}
        sx={{ position: 'absolute', left: -999, '&:focus': { position: 'static', mr: 2 } }}
      >
        {t(common.skipToContent)}
      </Link>
      {start}
      <Link
        component={RouterLink}
        to="/"
        color="textPrimary"
        underline="none"
        sx={{ display: 'flex', alignItems: 'center', gap: 1, px: 0.5, width: { md: 244 } }}
      >
        <img src="/favicon.svg" alt="" width={28} height={28} />
        <Box component="span" sx={{ fontWeight: 700, fontSize: '1.15rem' }}>
          Guarita
        </Box>
      </Link>
      {search && (
        <Box sx={{ flex: { xs: '1 1 100%', md: '0 1 440px' }, order: { xs: 1, md: 0 } }}>
          {search}
        </Box>
      )}
      <Box sx={{ flex: 1 }} />
      <LanguageSwitch />
      <ThemeSwitch />
      {end}
    </Box>
  );
}

export function Main({ children }: { children: ReactNode }): ReactNode {
  return (
    <Box
      component="main"
      id={landmarks.content}
      tabIndex={-1}
      sx={{ flex: 1, minWidth: 0, p: { xs: 2, md: 3.5 } }}
    >
      {children}
    </Box>
  );
}
