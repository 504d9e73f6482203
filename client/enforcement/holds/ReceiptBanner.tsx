import type { ReactNode } from 'react';
import { formatDuration } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { StatusBanner, type Tone } from '../../platform/ui/Status.tsx';
import { answerTones } from '../standing/VerdictChip.tsx';
import { isUnverified, stateTones } from './hold.ts';
import type { ReceiptFragment } from './holds.generated.ts';
import { HoldVerdict } from './HoldVerdict.tsx';
import { messages } from './messages.ts';

const { receipt } = messages;

function headlineOf({ state, verifiedAfterMs, verdict: { answer } }: ReceiptFragment): {
  tone: Tone;
  title: string;
} {
  if (state === 'VERIFIED' && answer !== 'PROVEN')
    return { tone: answerTones[answer], title: t(receipt.partly[answer]) };
  const title =
    state === 'VERIFIED' && verifiedAfterMs != null
      ? t(receipt.verifiedIn, { duration: formatDuration(verifiedAfterMs) })
      : t(receipt.headline[state]);
  return { tone: stateTones[state], title };
}

/** Is the hold proven? If not: what remains and who must act, or why it could not be checked. */
export function ReceiptBanner({ hold }: { hold: ReceiptFragment }): ReactNode {
  const { state, proof, failure } = hold;
  const { tone, title } = headlineOf(hold);
  const failing = failure && isUnverified(hold);
  return (
    <StatusBanner tone={failing ? 'danger' : tone} title={title}>
      {state !== 'RELEASED' && proof && <div>{t(receipt.proof[proof])}</div>}
      {failing && <div>{`${failure.message} ${t(receipt.retrying)}`}</div>}
      <HoldVerdict hold={hold} />
    </StatusBanner>
  );
}
