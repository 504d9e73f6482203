import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { SystemInput } from '../../platform/api/schema.generated.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import type { EditEffectsFragment } from './catalogue.generated.ts';
import { EffectsView } from './EffectsView.tsx';
import { messages } from './messages.ts';

export interface Reviewed {
  edit: { id?: string; input: SystemInput; version?: string };
  effects: EditEffectsFragment;
}

/** Shows what an edit does, and then saves it or sends it to security. */
export function ReviewDialog({
  edit,
  effects,
  onClose,
}: Reviewed & { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const words = messages.review;
  const dialog = { title: t(words.title), subject: edit.input.name, onClose };
  if (effects.needsSecurity.length === 0) {
    return (
      <ActionDialog
        {...dialog}
        action="saveSystem"
        defaults={{}}
        variables={() => edit}
        submitLabel={t(common.save)}
        doneMessage={t(messages.saved)}
        onDone={() => void navigate('/catalogo')}
      >
        <EffectsView effects={effects} />
      </ActionDialog>
    );
  }
  return (
    <ActionDialog
      {...dialog}
      action="proposeSystem"
      defaults={{ justification: '' }}
      variables={(values) => ({ ...edit, ...values })}
      submitLabel={t(words.propose)}
      doneMessage={t(words.proposed)}
      onDone={({ proposeSystem }) => void navigate(`/propostas/${proposeSystem.id}`)}
    >
      <EffectsView effects={effects} />
      <TextInput name="justification" label={t(words.justification)} multiline required />
    </ActionDialog>
  );
}
