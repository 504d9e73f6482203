import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Columns, Page, Row } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { EndGrantButton } from '../grants/EndGrantButton.tsx';
import { termGranted } from '../grants/grant.ts';
import { GrantChip } from '../grants/GrantChip.tsx';
import { CancelRequestButton } from './buttons.tsx';
import { ApproveDialog, RefuseDialog } from './DecisionDialogs.tsx';
import { messages, requestStateNames } from './messages.ts';
import type { RequestDetailsFragment } from './requests.generated.ts';
import {
  AlreadyHasSection,
  AskedSection,
  DecisionsSection,
  PrevalenceSection,
} from './RequestSections.tsx';
import { requestTones, standingOf } from './states.tsx';

interface Props {
  request: RequestDetailsFragment;
}

function Standing({ request }: Props): ReactNode {
  const { state, grant, canDecide, lapsesAt } = request;
  const { yours, lapses } = messages.requests;
  return (
    <StatusBanner
      tone={requestTones[state]}
      title={t(canDecide ? yours : requestStateNames[state])}
    >
      {state === 'PENDING' && (
        <div>
          {standingOf(request)}. {t(lapses, { at: formatInstant(lapsesAt) })}
        </div>
      )}
      {grant && (
        <Row>
          <GrantChip grant={grant} />
          {termGranted(grant)}
        </Row>
      )}
    </StatusBanner>
  );
}

function Actions({ request }: Props): ReactNode {
  if (request.grant) return <EndGrantButton grant={request.grant} />;
  if (!request.canDecide) return <CancelRequestButton request={request} />;
  return (
    <>
      <DialogButton
        variant="outlined"
        dialog={(close) => <RefuseDialog request={request} onClose={close} />}
      >
        {t(messages.decide.refuse)}
      </DialogButton>
      <DialogButton
        variant="contained"
        dialog={(close) => <ApproveDialog request={request} onClose={close} />}
      >
        {t(messages.decide.approve)}
      </DialogButton>
    </>
  );
}

export function RequestPage({ record: request }: { record: RequestDetailsFragment }): ReactNode {
  return (
    <Page
      title={request.entitlement.name}
      subtitle={nameAndLogin(request.person)}
      actions={<Actions request={request} />}
    >
      <Standing request={request} />
      <Columns>
        <AskedSection request={request} />
        <Stack spacing={2.5} useFlexGap>
          {request.state === 'PENDING' && (
            <>
              <AlreadyHasSection request={request} />
              <PrevalenceSection request={request} />
            </>
          )}
          {request.decisions.length > 0 && <DecisionsSection request={request} />}
        </Stack>
      </Columns>
    </Page>
  );
}
