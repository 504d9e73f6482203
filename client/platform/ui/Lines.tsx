import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { Row } from './Page.tsx';
import { Hint } from './text.tsx';

/** A short list inside a card, or a sentence when there is nothing in it. */
export function Lines({ empty, children }: { empty?: string; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return <Hint>{empty}</Hint>;
  return (
    <Box component="ul" sx={{ m: 0, p: 0, listStyle: 'none' }}>
      {children}
    </Box>
  );
}

interface LineProps {
  detail?: ReactNode;
  /** A status or buttons, on the right. */
  end?: ReactNode;
  children: ReactNode;
}

export function Line({ detail, end, children }: LineProps): ReactNode {
  return (
    <Box component="li" sx={{ py: 1, '& + &': { borderTop: 1, borderColor: 'divider' } }}>
      <Row spread>
        <Box sx={{ flex: '1 1 180px', minWidth: 0 }}>
          {children}
          {detail && <Hint>{detail}</Hint>}
        </Box>
        {end && <Row>{end}</Row>}
      </Row>
    </Box>
  );
}
