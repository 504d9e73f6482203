import type { ReactNode } from 'react';
import { TextInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { landmarks } from '../../platform/ui/shortcuts.ts';
import { useCan } from '../../platform/viewer/viewer.ts';
import { messages } from './messages.ts';

/** A list's filter by person. An owner has no account search, so `/` comes here. */
export function PersonSearchInput(): ReactNode {
  const id = useCan()('account:read') ? undefined : landmarks.search;
  return <TextInput id={id} name="q" type="search" label={t(messages.search)} />;
}
