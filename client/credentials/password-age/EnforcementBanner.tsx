import { useState, type ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { PasswordEnforcement } from '../../platform/api/schema.generated.ts';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { messages } from './messages.ts';
import { PasswordEnforcementDocument } from './password-age.generated.ts';
import { SOON_DAYS } from './term.tsx';

const words = messages.enforcement;

function effectsOfStarting({ due, dueWithoutMailbox, dueSoon }: PasswordEnforcement): string[] {
  return [
    t(words.notifies, { count: due }),
    ...(dueWithoutMailbox ? [t(words.throughRegistrar, { count: dueWithoutMailbox })] : []),
    t(words.forces),
    t(words.reminds, { count: dueSoon }),
  ];
}

function SwitchDialog(props: { state: PasswordEnforcement; onClose: () => void }): ReactNode {
  // Fixed on opening: if a colleague switches enforcement, "turn on" must not become "turn off".
  const [enabled] = useState(!props.state.enabled);
  const action = t(enabled ? words.start : words.stop);
  return (
    <ActionDialog
      title={action}
      action="setPasswordEnforcement"
      defaults={{}}
      variables={() => ({ enabled })}
      consequences={
        enabled ? effectsOfStarting(props.state) : [t(words.withdraws), t(words.weakStays)]
      }
      submitLabel={action}
      doneMessage={t(enabled ? words.started : words.stopped)}
      onClose={props.onClose}
    />
  );
}

export function EnforcementBanner(): ReactNode {
  const manages = useCan()('password:manage');
  return (
    <Loaded query={useApiQuery(PasswordEnforcementDocument, {})}>
      {({ passwordEnforcement: state }) => {
        const { enabled, ...counts } = state;
        return (
          <StatusBanner
            tone={enabled ? 'good' : 'caution'}
            title={t(words[enabled ? 'on' : 'off'])}
          >
            {!enabled && <div>{t(words.offHelp)}</div>}
            <div>{t(words.counts, { ...counts, days: SOON_DAYS })}</div>
            {manages && (
              <Row>
                <DialogButton
                  variant={enabled ? 'outlined' : 'contained'}
                  dialog={(close) => <SwitchDialog state={state} onClose={close} />}
                >
                  {t(enabled ? words.stop : words.start)}
                </DialogButton>
              </Row>
            )}
          </StatusBanner>
        );
      }}
    </Loaded>
  );
}
