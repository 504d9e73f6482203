import Home from '@mui/icons-material/HomeOutlined';
import { Box, List, ListItem, ListItemButton, Typography } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import { NavLink } from 'react-router';
import { roleNames, scopeName } from '../../identity/roles/messages.ts';
import { messages as substitutions } from '../../identity/substitutions/messages.ts';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { type MenuEntry, useContributions } from '../../platform/slots/console-feature.ts';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { useViewer } from '../../platform/viewer/viewer.ts';
import { menuGroups } from './features.ts';
import { messages } from './messages.ts';

const panel = {
  width: 244,
  flexShrink: 0,
  minHeight: '100%',
  p: 1.5,
  bgcolor: 'background.paper',
  borderRight: 1,
  borderColor: 'divider',
};

const link = {
  gap: 1.5,
  px: 1.5,
  mb: 0.25,
  borderRadius: 1,
  color: 'text.secondary',
  '&.active': { color: 'primary.main', bgcolor: 'action.selected', fontWeight: 650 },
};

/** A menu with no more entries than this has no headings. */
const SHORT = 8;

export function ConsoleMenu({ id, onChoose }: { id?: string; onChoose?: () => void }): ReactNode {
  const offered = useContributions('menu');
  const { roles } = useViewer();
  const isLong = offered.length > SHORT;
  const items = (entries: MenuEntry[]): ReactNode =>
    entries.map(({ to, label, Icon }) => (
      <ListItem key={to} disablePadding>
        <ListItemButton
          component={NavLink}
          to={to}
          sx={[link, isLong && { py: 0.5 }]}
          onClick={onChoose}
        >
          <Icon />
          {t(label)}
        </ListItemButton>
      </ListItem>
    ));
  return (
    <Box component="nav" id={id} tabIndex={-1} aria-label={t(messages.menu)} sx={panel}>
      <List disablePadding>
        {items([{ to: '/', label: common.home, Icon: Home }, ...(isLong ? [] : offered)])}
      </List>
      {isLong &&
        menuGroups.map(({ title, features }) => {
          const entries = offered.filter((entry) =>
            features.some(({ menu }) => menu?.includes(entry)),
          );
          return (
            entries.length > 0 && (
              <Fragment key={title.en}>
                <Typography
                  variant="overline"
                  color="textSecondary"
                  component="div"
                  sx={{ mt: 1, px: 1.5, lineHeight: 2 }}
                  aria-hidden
                >
                  {t(title)}
                </Typography>
                <List disablePadding aria-label={t(title)}>
                  {items(entries)}
                </List>
              </Fragment>
            )
          );
        })}
      <Box sx={{ mt: 2, pt: 2, px: 1.5, borderTop: 1, borderColor: 'divider' }}>
        <Hint>{t(messages.actingAs)}</Hint>
        {roles.map(({ role, unitCode, onBehalfOf }) => (
          <Typography
            key={`${role} ${unitCode} ${onBehalfOf?.id}`}
            variant="body2"
            sx={{ mt: 0.5 }}
          >
            <b>{t(roleNames[role])}</b>
            <br />
            {scopeName(role, unitCode)}
            {onBehalfOf && `, ${t(substitutions.onBehalfOf, { name: onBehalfOf.name })}`}
          </Typography>
        ))}
        {roles.some(({ onBehalfOf }) => !onBehalfOf) && (
          <Typography variant="body2" sx={{ mt: 1 }}>
            <TextLink to="/conta">{t(substitutions.name)}</TextLink>
          </Typography>
        )}
      </Box>
    </Box>
  );
}
