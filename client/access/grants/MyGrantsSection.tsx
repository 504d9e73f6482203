import type { ReactNode } from 'react';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { useViewer } from '../../platform/viewer/viewer.ts';
import { AskDialog } from '../requests/AskDialog.tsx';
import { messages as requestMessages } from '../requests/messages.ts';
import { useAccountAccess } from './account-access.ts';
import { GrantLine } from './GrantLine.tsx';
import { messages } from './messages.ts';

export function MyGrantsSection(): ReactNode {
  const viewer = useViewer();
  const ask = (
    <DialogButton
      variant="contained"
      dialog={(close) => <AskDialog account={viewer} onClose={close} />}
    >
      {t(requestMessages.ask.action)}
    </DialogButton>
  );
  return (
    <Section title={t(messages.mine.grants)} actions={ask}>
      <Loaded query={useAccountAccess(viewer.id)}>
        {({ grants }) => (
          <Lines empty={t(messages.mine.noGrants)}>
            {grants.items.map((grant) => (
              <GrantLine key={grant.id} grant={grant} renewable />
            ))}
          </Lines>
        )}
      </Loaded>
    </Section>
  );
}
