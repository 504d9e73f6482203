import { LinearProgress } from '@mui/material';
import type { ReactNode } from 'react';
import { bothNames } from '../../identity/substitutions/substitution.ts';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { contractPath, titleOf } from '../contracts/contract.ts';
import { messages } from './messages.ts';
import { countOf, tones } from './roster.ts';
import type { RosterDetailsFragment } from './rosters.generated.ts';

const { run, stop } = messages;

export function RunBanner({ roster }: { roster: RosterDetailsFragment }): ReactNode {
  const { state, done, refused, rowsToRun: total, failure, confirmedBy, confirmedAt } = roster;
  const progress = t(run.progress, { done, total });
  const isRunning = state === 'RUNNING';
  return (
    <StatusBanner
      tone={refused > 0 || failure ? 'caution' : tones[state]}
      title={t(messages.states[state])}
    >
      <div>
        {progress} {refused > 0 && t(run.refused, { count: refused })} {roster.stopReason}{' '}
        {isRunning && t(run.mayLeave)}
      </div>
      {isRunning && (
        <LinearProgress
          aria-label={progress}
          variant="determinate"
          value={(100 * (done + refused)) / total}
        />
      )}
      {isRunning && (
        <Row>
          <DialogButton
            variant="outlined"
            dialog={(close) => (
              <ActionDialog
                title={t(stop.action)}
                subject={titleOf(roster.contract)}
                action="stopRoster"
                defaults={{}}
                variables={() => ({ id: roster.id })}
                consequences={[t(stop.rest), t(stop.kept)]}
                submitLabel={t(stop.action)}
                onClose={close}
              />
            )}
          >
            {t(stop.action)}
          </DialogButton>
        </Row>
      )}
      {failure && <div>{`${failure.message} ${t(run.retrying)}`}</div>}
      {!isRunning && countOf(roster, 'LEFT') > 0 && (
        <div>
          {t(run.proof)} <TextLink to="/desligamentos">{t(run.toNotices)}</TextLink>
        </div>
      )}
      {!isRunning && countOf(roster, 'NEW') > 0 && (
        <div>
          {t(run.codes)} <TextLink to={contractPath(roster.contract)}>{t(run.toCodes)}</TextLink>
        </div>
      )}
      {confirmedBy && confirmedAt && (
        <Hint>
          {t(run.confirmed, {
            name: bothNames(confirmedBy, roster.confirmedOnBehalfOf),
            instant: formatInstant(confirmedAt),
          })}
        </Hint>
      )}
    </StatusBanner>
  );
}
