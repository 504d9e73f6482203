import type { ReactNode } from 'react';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { messages } from './messages.ts';
import { roleOf } from './substitution.ts';
import type { SubstitutionFragment } from './substitutions.generated.ts';

export function EndSubstitutionButton(substitution: SubstitutionFragment): ReactNode {
  const { id, holder, substitute, canEnd } = substitution;
  if (!canEnd) return null;
  const pair = t(messages.pair, { substitute: substitute.name, holder: holder.name });
  const role = roleOf(substitution);
  return (
    <DialogButton
      size="small"
      aria-label={`${t(messages.end)}: ${pair}, ${role}`}
      dialog={(close) => (
        <ActionDialog
          title={t(messages.endTitle)}
          subject={pair}
          action="endSubstitution"
          defaults={{}}
          variables={() => ({ id })}
          consequences={[t(messages.endEffect, { name: substitute.name, role })]}
          submitLabel={t(messages.end)}
          doneMessage={t(messages.ended)}
          onClose={close}
        />
      )}
    >
      {t(messages.end)}
    </DialogButton>
  );
}
