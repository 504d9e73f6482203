import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { useCan, useViewer } from '../../platform/viewer/viewer.ts';
import { nameAndLogin } from '../accounts/naming.ts';
import { EndSubstitutionButton } from './EndSubstitutionButton.tsx';
import { messages } from './messages.ts';
import { NameSubstituteDialog } from './NameSubstituteDialog.tsx';
import { periodOf, roleOf } from './substitution.ts';
import { MySubstitutionsDocument } from './substitutions.generated.ts';
import { SubstitutionStatus } from './SubstitutionStatus.tsx';

export function MySubstitutionsSection(): ReactNode {
  const { id: selfId } = useViewer();
  const mayName = useCan()('substitution:name');
  const query = useApiQuery(MySubstitutionsDocument, {});
  if (!mayName && !query.data?.mySubstitutions.length) return null;

  const roles = (query.data?.viewer?.account.roles ?? []).map(({ id, role, unit }) => ({
    id,
    label: roleOf({ role, unitCode: unit?.code ?? null }),
  }));
  const naming = mayName && roles.length > 0 && (
    <DialogButton
      variant="outlined"
      dialog={(close) => <NameSubstituteDialog roles={roles} onClose={close} />}
    >
      {t(messages.name)}
    </DialogButton>
  );
  return (
    <Section title={t(messages.title)} actions={naming}>
      <Loaded query={query}>
        {({ mySubstitutions }) => (
          <Lines empty={t(messages.noneOfMine)}>
            {mySubstitutions.map((each) => (
              <Line key={each.id} end={<EndSubstitutionButton {...each} />}>
                {each.holder.id === selfId
                  ? t(messages.standsInForMe, { name: nameAndLogin(each.substitute) })
                  : t(messages.iStandIn, { name: nameAndLogin(each.holder) })}
                <Hint>{`${roleOf(each)} · ${periodOf(each)}`}</Hint>
                <SubstitutionStatus {...each} />
              </Line>
            ))}
          </Lines>
        )}
      </Loaded>
    </Section>
  );
}
