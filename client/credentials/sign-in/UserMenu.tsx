import AccountCircle from '@mui/icons-material/AccountCircleOutlined';
import { Alert, Box, Button, Menu, MenuItem } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { request } from '../../platform/api/request.ts';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { viewerQuery } from '../../platform/viewer/viewer.ts';
import { messages } from './messages.ts';
import { SignOutDocument } from './sign-in.generated.ts';

export function UserMenu(): ReactNode {
  const { data: viewer } = useQuery(viewerQuery);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [failure, setFailure] = useState<string>();
  if (!viewer) return null;

  function signOut(): void {
    // Loading the page anew leaves nothing of this person's work in memory.
    request(SignOutDocument, {}).then(
      () => location.assign('/entrar'),
      (error: Error) => setFailure(error.message),
    );
  }

  return (
    <>
      <Button
        color="secondary"
        aria-haspopup="menu"
        aria-label={t(messages.userMenu, { name: viewer.name })}
        sx={{ minWidth: 40, gap: 1 }}
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        <AccountCircle />
        <Box component="span" sx={{ display: { xs: 'none', lg: 'inline' } }}>
          {viewer.name}
        </Box>
      </Button>
      <Menu open={anchor !== null} anchorEl={anchor} onClose={() => setAnchor(null)}>
        <MenuItem component={Link} to="/conta" onClick={() => setAnchor(null)}>
          {t(common.myAccount)}
        </MenuItem>
        <MenuItem onClick={signOut}>{t(messages.signOut)}</MenuItem>
        {failure && <Alert severity="warning">{failure}</Alert>}
      </Menu>
    </>
  );
}
