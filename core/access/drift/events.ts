import { defineEvent, type EventType } from '../../platform/audit/event.ts';
import { NOTE, quote, sentences, type Text } from '../../platform/common/text.ts';
import type { Difference } from './tables.ts';

export interface DriftDetail {
  kind: Difference['kind'];
  group: string;
  /** Set for a member that is no account. */
  member: string | null;
  note: string | null;
}

function whatChanged({ kind, group, member }: DriftDetail): Text {
  const [pt, en] = kind === 'ADDED' ? ['Inclusão no', 'Added to'] : ['Retirada do', 'Removed from'];
  const who = member ? `: ${member}` : '';
  return {
    pt: `${pt} grupo ${group} com outra ferramenta${who}.`,
    en: `${en} the group ${group} with another tool${who}.`,
  };
}

function driftEvent(action: string, label: Text): EventType<DriftDetail> {
  const opening = { pt: `${label.pt}.`, en: `${label.en}.` };
  return defineEvent<DriftDetail>({
    action,
    label,
    sentence: (detail) => sentences(opening, whatChanged(detail), quote(NOTE, detail.note)),
  });
}

export const driftFound = driftEvent('drift.found', {
  pt: 'Divergência encontrada',
  en: 'Drift found',
});

export const driftVanished = driftEvent('drift.vanished', {
  pt: 'Divergência deixou de existir',
  en: 'Drift went away',
});

export const driftEndorsed = driftEvent('drift.endorsed', {
  pt: 'Adoção de divergência à espera da segunda aprovação',
  en: 'Adoption of drift awaits its second approval',
});

export const driftAdopted = driftEvent('drift.adopted', {
  pt: 'Divergência adotada',
  en: 'Drift adopted',
});

export const driftReverted = driftEvent('drift.reverted', {
  pt: 'Divergência desfeita',
  en: 'Drift reverted',
});

export const reversalHeldBack = driftEvent('drift.held-back', {
  pt: 'Remoção automática suspensa pelo número incomum',
  en: 'Automatic removal stopped by its unusual size',
});
