import { Alert } from '@mui/material';
import { useEffect, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { Person } from '../../platform/api/schema.generated.ts';
import { ActionDialog, Consequences } from '../../platform/forms/ActionDialog.tsx';
import { RadioInput, TextInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Hint } from '../../platform/ui/text.tsx';
import { useViewer } from '../../platform/viewer/viewer.ts';
import type { SystemOfferFragment } from '../catalogue/catalogue.generated.ts';
import { SystemInput } from '../catalogue/CatalogueInputs.tsx';
import { DurationInput, durationOf, formatHours, hoursOf } from '../catalogue/DurationInput.tsx';
import { messages as catalogue } from '../catalogue/messages.ts';
import { levelChoice, useOffers, type Offer } from '../catalogue/offers.ts';
import type { GrantSummaryFragment } from '../grants/grants.generated.ts';
import { messages } from './messages.ts';
import { onApproval, StartInputs, startOf } from './StartInputs.tsx';

const words = messages.ask;

interface Props {
  account: Person;
  /** What to ask for again. */
  renewing?: GrantSummaryFragment['entitlement'];
  onClose: () => void;
}

function WhoDecides(props: {
  account: Person;
  system: SystemOfferFragment;
  offer: Offer;
}): ReactNode {
  const parties = [useViewer().id, props.account.id];
  const owners = props.system.owners.filter(({ id }) => !parties.includes(id));
  if (owners.length === 0) return <Alert severity="warning">{t(words.noDecider)}</Alert>;
  const deciders = t(words.deciders, { names: owners.map(({ name }) => name).join(', ') });
  const security = props.offer.privileged ? [t(catalogue.level.needsSecurity)] : [];
  return <Consequences items={[deciders, ...security, t(words.ends)]} />;
}

/** Art. 4: a system opens at its lowest level, and a level at its default duration. */
function useChosen(): { system?: SystemOfferFragment; offer?: Offer } {
  const { setValue } = useFormContext();
  const [systemId, entitlementId] = useWatch({ name: ['systemId', 'entitlementId'] });
  const system = useOffers().data?.find(({ id }) => id === systemId);
  const offer =
    system?.entitlements.find(({ id }) => id === entitlementId) ?? system?.entitlements[0];
  const { id, defaultHours } = offer ?? {};
  useEffect(() => {
    if (!id || !defaultHours) return;
    setValue('entitlementId', id);
    setValue('hours', durationOf(defaultHours));
  }, [id, defaultHours, setValue]);
  return { system, offer };
}

function Terms({ account }: { account: Person }): ReactNode {
  const { system, offer } = useChosen();
  if (!system || !offer) return null;
  const levels = system.entitlements.map((each) => ({ ...levelChoice(each), id: each.id }));
  const atMost = t(catalogue.duration.atMost, { duration: formatHours(offer.maxHours) });
  return (
    <>
      <Hint>{system.description}</Hint>
      <RadioInput
        name="entitlementId"
        label={t(messages.level)}
        help={t(words.levelHelp)}
        choices={levels}
        required
      />
      <DurationInput
        name="hours"
        label={t(messages.duration)}
        help={atMost}
        maxHours={offer.maxHours}
        required
      />
      <TextInput
        name="justification"
        label={t(messages.justification)}
        help={t(words.justificationHelp)}
        multiline
        minRows={2}
        required
      />
      <StartInputs />
      <WhoDecides account={account} system={system} offer={offer} />
    </>
  );
}

/** Requests access, for oneself in the portal or for someone else on their account's page. */
export function AskDialog({ account, renewing, onClose }: Props): ReactNode {
  return (
    <ActionDialog
      title={t(renewing ? words.renewTitle : words.action)}
      subject={nameAndLogin(account)}
      action="requestAccess"
      defaults={{
        systemId: renewing?.system.id ?? '',
        entitlementId: renewing?.id ?? '',
        hours: '',
        justification: '',
        ...onApproval,
      }}
      variables={({ entitlementId, justification, hours, ...start }) => ({
        accountId: account.id,
        entitlementId,
        justification,
        hours: hoursOf(hours),
        startsAt: startOf(start),
      })}
      submitLabel={t(words.send)}
      doneMessage={t(words.done)}
      onClose={onClose}
    >
      <SystemInput required />
      <Terms account={account} />
    </ActionDialog>
  );
}
