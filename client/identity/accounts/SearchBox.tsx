import Search from '@mui/icons-material/Search';
import { Box, OutlinedInput } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { landmarks } from '../../platform/ui/shortcuts.ts';
import { messages } from './messages.ts';

const keyCap = {
  display: { xs: 'none', md: 'block' },
  px: 0.75,
  border: 1,
  borderColor: 'divider',
  borderRadius: 0.5,
  fontSize: 13,
};

interface Props {
  text: string;
  onChange: (text: string) => void;
  large?: boolean;
}

/** Enter opens the full list of matches. */
export function SearchBox({ text, onChange, large }: Props): ReactNode {
  const navigate = useNavigate();
  return (
    <form
      role="search"
      aria-label={t(messages.search)}
      onSubmit={(event) => {
        event.preventDefault();
        void navigate(listPath('contas', { q: text.trim() }));
      }}
    >
      <OutlinedInput
        id={landmarks.search}
        type="search"
        fullWidth
        autoComplete="off"
        autoFocus={large}
        size={large ? 'medium' : 'small'}
        value={text}
        onChange={(event) => onChange(event.target.value)}
        placeholder={t(messages.searchBy)}
        inputProps={{ 'aria-label': t(messages.search), 'aria-keyshortcuts': '/ Alt+3' }}
        startAdornment={<Search color="action" sx={{ mr: 1 }} />}
        endAdornment={
          <Box component="kbd" aria-hidden sx={keyCap}>
            /
          </Box>
        }
        sx={{ bgcolor: 'background.paper', '& ::placeholder': { opacity: '0.7 !important' } }}
      />
    </form>
  );
}

export function TopBarSearch(): ReactNode {
  const [text, setText] = useState('');
  return <SearchBox text={text} onChange={setText} />;
}
