import type { ReactNode } from 'react';
import { TextInput } from '../forms/fields.tsx';
import { t } from '../i18n/translate.ts';
import { useCan } from '../sign-in/viewer.ts';
import { landmarks } from '../ui/shortcuts.ts';
import { messages } from './messages.ts';

/** A list's filter by person. An owner has no account search, so `/` comes here. */
export function PersonSearchInput(): ReactNode {
  const id = useCan()('account:read') ? undefined : landmarks.search;
  return <TextInput id={id} name="q" type="search" label={t(messages.search)} />;
}
