import { defineEvent, type EventType } from '../../platform/audit/event.ts';
import { NOTE, quote, sentences, type Text } from '../../platform/common/text.ts';

export interface ProposalDetail {
  name: string;
  note: string | null;
}

function proposalEvent(action: string, label: Text): EventType<ProposalDetail> {
  return defineEvent<ProposalDetail>({
    action,
    label,
    sentence: ({ name, note }) =>
      sentences({ pt: `${label.pt}: ${name}.`, en: `${label.en}: ${name}.` }, quote(NOTE, note)),
  });
}

export const proposalMade = proposalEvent('catalogue.proposed', {
  pt: 'Alteração do catálogo proposta',
  en: 'Catalogue edit proposed',
});

export const proposalApproved = proposalEvent('catalogue.approved', {
  pt: 'Alteração do catálogo aprovada',
  en: 'Catalogue edit approved',
});

export const proposalRefused = proposalEvent('catalogue.refused', {
  pt: 'Alteração do catálogo recusada',
  en: 'Catalogue edit refused',
});

export const proposalWithdrawn = proposalEvent('catalogue.withdrawn', {
  pt: 'Alteração do catálogo retirada',
  en: 'Catalogue edit withdrawn',
});

export const proposalSuperseded = proposalEvent('catalogue.superseded', {
  pt: 'Alteração do catálogo superada',
  en: 'Catalogue edit superseded',
});
