import DownloadIcon from '@mui/icons-material/FileDownloadOutlined';
import { Alert, Button, type ButtonProps } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { Download } from '../api/schema.generated.ts';

function save({ name, base64 }: Download): void {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the address only after the click returns.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Asks the API for a file when pressed, and saves it. */
export function DownloadButton({
  file,
  ...button
}: ButtonProps & { file: () => Promise<Download> }): ReactNode {
  const [pending, setPending] = useState(false);
  const [error, setError] = useState<Error>();

  function download(): void {
    setPending(true);
    setError(undefined);
    file()
      .then(save, setError)
      .finally(() => setPending(false));
  }

  return (
    <>
      {error && <Alert severity="error">{error.message}</Alert>}
      <Button
        variant="outlined"
        startIcon={<DownloadIcon />}
        {...button}
        loading={pending}
        onClick={download}
      />
    </>
  );
}
