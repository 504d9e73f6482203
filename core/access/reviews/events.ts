import { defineEvent } from '../../platform/audit/event.ts';
import { NOTE, quote, sentences, type Text } from '../../platform/common/text.ts';
import type { ReviewDecision } from './tables.ts';

const FATES: Record<ReviewDecision, Text> = {
  KEEP: { pt: 'mantidos', en: 'kept' },
  REVOKE: { pt: 'revogados', en: 'revoked' },
};

export const reviewStarted = defineEvent<{
  title: string;
  grants: number;
  lastDay: string;
  unanswered: ReviewDecision;
}>({
  action: 'review.started',
  label: { pt: 'Revisão iniciada', en: 'Review started' },
  sentence: ({ title, grants, lastDay, unanswered }) => ({
    pt: `Revisão de ${title} iniciada, com prazo até ${lastDay}. Acessos: ${grants}. Os sem resposta serão ${FATES[unanswered].pt}.`,
    en: `Review of ${title} started, due by ${lastDay}. Grants: ${grants}. Those unanswered will be ${FATES[unanswered].en}.`,
  }),
});

/** `until` is the end that a legacy grant was given. A revocation is a `grant.ended`. */
export const grantKept = defineEvent<{
  title: string;
  access: Text;
  until: string | null;
  note: string | null;
}>({
  action: 'review.grant-kept',
  label: { pt: 'Acesso mantido em revisão', en: 'Access kept in a review' },
  sentence: ({ title, access, until, note }) =>
    sentences(
      {
        pt: `Acesso ${access.pt} mantido na revisão de ${title}.`,
        en: `Access ${access.en} kept in the review of ${title}.`,
      },
      until && {
        pt: `Não tinha fim, e agora vai até ${until}.`,
        en: `It had no end, and now lasts until ${until}.`,
      },
      quote(NOTE, note),
    ),
});

export const reviewFinished = defineEvent<{
  title: string;
  kept: number;
  revoked: number;
  unanswered: number;
  fate: ReviewDecision;
}>({
  action: 'review.finished',
  label: { pt: 'Revisão concluída', en: 'Review finished' },
  sentence: ({ title, kept, revoked, unanswered, fate }) => ({
    pt: `Revisão de ${title} concluída. Mantidos: ${kept}. Revogados: ${revoked}. Sem resposta, e por isso ${FATES[fate].pt}: ${unanswered}.`,
    en: `Review of ${title} finished. Kept: ${kept}. Revoked: ${revoked}. Unanswered, and so ${FATES[fate].en}: ${unanswered}.`,
  }),
});

export const reviewCancelled = defineEvent<{ title: string; note: string }>({
  action: 'review.cancelled',
  label: { pt: 'Revisão cancelada', en: 'Review cancelled' },
  sentence: ({ title, note }) =>
    sentences(
      { pt: `Revisão de ${title} cancelada.`, en: `Review of ${title} cancelled.` },
      quote(NOTE, note),
    ),
});
