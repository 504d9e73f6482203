import MenuIcon from '@mui/icons-material/Menu';
import { Box, Drawer, IconButton, useMediaQuery } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'react-router';
import { UserMenu } from '../../credentials/sign-in/UserMenu.tsx';
import { TopBarSearch } from '../../identity/accounts/SearchBox.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { landmarks } from '../../platform/ui/shortcuts.ts';
import { Main, TopBar } from '../../platform/ui/TopBar.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { DemoBanner } from '../demo/DemoBanner.tsx';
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
