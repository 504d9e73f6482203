import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { allPages } from '../../platform/api/all-pages.ts';
import { request } from '../../platform/api/request.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Columns, Page, Section } from '../../platform/ui/Page.tsx';
import { Bullets } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { PasswordPoliciesDocument, RegulationFiguresDocument } from './policies.generated.ts';
import { figureNames, messages } from './policy-messages.ts';
import { FIGURES, type Figures, type Policy, scopeOf, tightenings } from './policy.ts';
import { DeletePolicyDialog, PolicyDialog } from './PolicyDialogs.tsx';

async function fetchRules(): Promise<{ regulation: Figures; policies: Policy[] }> {
  const [{ basePasswordFigures }, policies] = await Promise.all([
    request(RegulationFiguresDocument, {}),
    allPages(async (page) => (await request(PasswordPoliciesDocument, page)).passwordPolicies),
  ]);
  return { regulation: basePasswordFigures, policies };
}

const rowActions = [
  { label: t(messages.edit), Dialog: PolicyDialog },
  { label: t(messages.delete), Dialog: DeletePolicyDialog },
];

function PolicyLine(props: { policy: Policy; regulation: Figures }): ReactNode {
  const scope = scopeOf(props.policy);
  const buttons = rowActions.map(({ label, Dialog }) => (
    <DialogButton
      key={label}
      size="small"
      aria-label={`${label}: ${scope}`}
      dialog={(close) => <Dialog {...props} onClose={close} />}
    >
      {label}
    </DialogButton>
  ));
  return (
    <Line
      detail={<Bullets items={tightenings(props.policy, props.regulation)} />}
      end={useCan()('password:manage') && buttons}
    >
      {scope}
    </Line>
  );
}

export function PoliciesPage(): ReactNode {
  const manages = useCan()('password:manage');
  const query = useQuery({ queryKey: ['password policies'], queryFn: fetchRules });
  const { data } = query;
  const create = manages && data && (
    <DialogButton
      variant="contained"
      dialog={(close) => (
        <PolicyDialog existing={data.policies} regulation={data.regulation} onClose={close} />
      )}
    >
      {t(messages.create)}
    </DialogButton>
  );
  return (
    <Page title={t(messages.title)} subtitle={t(messages.intro)} actions={create}>
      <Loaded query={query}>
        {({ regulation, policies }) => (
          <Columns>
            <Section title={t(messages.regulation)}>
              <Lines>
                {FIGURES.map((name) => (
                  <Line key={name} end={<b>{regulation[name]}</b>}>
                    {t(figureNames[name])}
                  </Line>
                ))}
              </Lines>
            </Section>
            <Section title={t(messages.stricter)}>
              <Lines empty={t(messages.empty)}>
                {policies.map((policy) => (
                  <PolicyLine key={policy.id} policy={policy} regulation={regulation} />
                ))}
              </Lines>
            </Section>
          </Columns>
        )}
      </Loaded>
    </Page>
  );
}
