import UploadFile from '@mui/icons-material/UploadFileOutlined';
import { Alert, Button } from '@mui/material';
import { useRef, useState, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { TextInput, verbatim } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Row } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';

const { upload } = messages;
const MAX_BYTES = 10 * 1024 * 1024;

export const rosterDefaults = { cells: '', chosenName: '', chosenBytes: '' };
type Values = typeof rosterDefaults;

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  // In chunks, because a function call takes a limited number of arguments.
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return btoa(binary);
}

/** The chosen file, or else the pasted cells, as the API takes them. */
export function uploadOf(values: Values): { fileName: string | null; base64: string } {
  return values.chosenName
    ? { fileName: values.chosenName, base64: values.chosenBytes }
    : { fileName: null, base64: toBase64(new TextEncoder().encode(values.cells)) };
}

/** A file, or cells pasted from a spreadsheet. */
export function RosterInput(): ReactNode {
  const { setValue } = useFormContext<Values>();
  const name = useWatch<Values>({ name: 'chosenName' });
  const picker = useRef<HTMLInputElement>(null);
  const [trouble, setTrouble] = useState<string>();

  async function choose(file: File | undefined): Promise<void> {
    setValue('chosenName', '');
    setTrouble(undefined);
    if (!file) return;
    if (file.size > MAX_BYTES) return setTrouble(t(upload.tooLarge));
    try {
      setValue('chosenBytes', toBase64(new Uint8Array(await file.arrayBuffer())));
      setValue('chosenName', file.name);
    } catch {
      setTrouble(t(upload.unreadable));
    }
  }

  return (
    <>
      <Row>
        <Button
          variant="outlined"
          startIcon={<UploadFile />}
          onClick={() => picker.current?.click()}
        >
          {t(upload.choose)}
        </Button>
        {name ? <b>{name}</b> : <Hint>{t(upload.formats)}</Hint>}
        {name && <Button onClick={() => choose(undefined)}>{t(upload.remove)}</Button>}
        <input
          hidden
          ref={picker}
          type="file"
          accept=".csv,.tsv,.txt,.xlsx,.xls,.ods,.htm,.html,.xml"
          onChange={({ target }) => {
            void choose(target.files?.[0]);
            // So that the same file, once corrected, can be chosen again.
            target.value = '';
          }}
        />
      </Row>
      {trouble && <Alert severity="error">{trouble}</Alert>}
      {!name && (
        <TextInput
          name="cells"
          label={t(upload.paste)}
          help={t(upload.pasteHelp)}
          check={(cells, { chosenName }) =>
            chosenName || cells.trim() ? undefined : t(upload.missing)
          }
          multiline
          rows={6}
          slotProps={verbatim}
        />
      )}
    </>
  );
}
