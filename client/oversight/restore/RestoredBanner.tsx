import type { ReactNode } from 'react';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { messages } from './messages.ts';

function ConfirmButton(): ReactNode {
  const dialog = (close: () => void): ReactNode => (
    <ActionDialog
      title={t(messages.confirm)}
      action="confirmRestore"
      defaults={{}}
      variables={() => ({})}
      consequences={[t(messages.confirmChanges), t(messages.confirmRoles)]}
      submitLabel={t(messages.confirm)}
      onClose={close}
    />
  );
  return (
    <Row>
      <DialogButton variant="contained" dialog={dialog}>
        {t(messages.confirm)}
      </DialogButton>
    </Row>
  );
}

export function RestoredBanner(): ReactNode {
  const can = useCan();
  return (
    <StatusBanner tone="caution" title={t(messages.restored)}>
      {t(messages.restoredHelp)}
      {can('operations:manage') && <ConfirmButton />}
    </StatusBanner>
  );
}
