import { Alert, Snackbar } from '@mui/material';
import { type ReactNode, useEffect, useState } from 'react';

const listeners = new Set<(text: string) => void>();

/** Tells the person, and their screen reader, that something was done. */
export function announce(text: string): void {
  for (const listener of listeners) listener(text);
}

export function Announcements(): ReactNode {
  const [text, setText] = useState<string>();
  useEffect(() => {
    listeners.add(setText);
    return () => void listeners.delete(setText);
  }, []);
  return (
    <div role="status">
      {text && (
        <Snackbar
          open
          key={text}
          autoHideDuration={6000}
          onClose={() => setText(undefined)}
          anchorOrigin={{ vertical: 'bottom', horizontal: 'center' }}
        >
          <Alert role="none" severity="success" elevation={4}>
            {text}
          </Alert>
        </Snackbar>
      )}
    </div>
  );
}
