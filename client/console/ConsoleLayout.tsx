import MenuIcon from '@mui/icons-material/Menu';
import { Box, Drawer, IconButton, useMediaQuery } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'react-router';
import { TopBarSearch } from '../accounts/SearchBox.tsx';
import { DemoBanner } from '../demo/DemoBanner.tsx';
import { t } from '../i18n/translate.ts';
import { UserMenu } from '../sign-in/UserMenu.tsx';
import { useCan } from '../sign-in/viewer.ts';
import { landmarks } from '../ui/shortcuts.ts';
import { Main, TopBar } from '../ui/TopBar.tsx';
import { ConsoleMenu } from './ConsoleMenu.tsx';
import { messages } from './messages.ts';

const PAGES_WITH_OWN_SEARCH = ['/', '/contas'];

export function ConsoleLayout({ children }: { children: ReactNode }): ReactNode {
  const wide = useMediaQuery((theme) => theme.breakpoints.up('md'), { noSsr: true });
  const [menuOpen, setMenuOpen] = useState(false);
  const { pathname } = useLocation();
  const can = useCan();
  const searchable = can('account:read') && !PAGES_WITH_OWN_SEARCH.includes(pathname);
  const menuButton = (
    <IconButton id={landmarks.menu} aria-label={t(messages.menu)} onClick={() => setMenuOpen(true)}>
      <MenuIcon />
    </IconButton>
  );
  return (
    <Box sx={{ display: 'flex', flexDirection: 'column', minHeight: '100vh' }}>
      <DemoBanner />
      <TopBar
        start={!wide && menuButton}
        search={searchable && <TopBarSearch />}
        end={<UserMenu />}
      />
      <Box sx={{ display: 'flex', flex: 1 }}>
        {wide ? (
          <ConsoleMenu id={landmarks.menu} />
        ) : (
          <Drawer
            open={menuOpen}
            onClose={() => setMenuOpen(false)}
            slotProps={{ paper: { 'aria-label': t(messages.menu) } }}
          >
            <ConsoleMenu onChoose={() => setMenuOpen(false)} />
          </Drawer>
        )}
        <Main>{children}</Main>
      </Box>
    </Box>
  );
}
