import { defineEvent } from '../../platform/audit/event.ts';
import { NOTE, quote, sentences, type Text } from '../../platform/common/text.ts';
import type { Approver } from './tables.ts';

const APPROVERS: Record<Approver, Text> = {
  OWNER: { pt: 'pelo gestor do sistema', en: 'by the system’s owner' },
  SECURITY: { pt: 'pela Segurança da Informação', en: 'by Information Security' },
};

interface Decided {
  access: Text;
  approver: Approver;
  inOwnersAbsence?: boolean | undefined;
  note: string | null;
}

function byWhom({
  approver,
  inOwnersAbsence,
}: Pick<Decided, 'approver' | 'inOwnersAbsence'>): Text {
  if (!inOwnersAbsence) return APPROVERS[approver];
  return {
    pt: 'pela Segurança da Informação, na falta de gestor que pudesse decidir',
    en: 'by Information Security, since no owner could decide',
  };
}

export const accessRequested = defineEvent<{ access: Text; justification: string }>({
  action: 'request.created',
  label: { pt: 'Acesso pedido', en: 'Access requested' },
  sentence: ({ access, justification }) =>
    sentences(
      { pt: `Acesso ${access.pt} pedido.`, en: `Access ${access.en} requested.` },
      quote({ pt: 'Justificativa', en: 'Justification' }, justification),
    ),
});

export const requestApproved = defineEvent<
  Decided & { insteadOf: Text | null; until: string | null }
>({
  action: 'request.approved',
  label: { pt: 'Pedido aprovado', en: 'Request approved' },
  sentence: ({ access, note, insteadOf, until, ...who }) =>
    sentences(
      {
        pt: `${access.pt} aprovado ${byWhom(who).pt}.`,
        en: `${access.en} approved ${byWhom(who).en}.`,
      },
      insteadOf && {
        pt: `O pedido era de ${insteadOf.pt}.`,
        en: `The request was for ${insteadOf.en}.`,
      },
      until && { pt: `Prazo reduzido para ${until}.`, en: `Term shortened to ${until}.` },
      quote(NOTE, note),
    ),
});

export const requestRefused = defineEvent<Decided>({
  action: 'request.refused',
  label: { pt: 'Pedido recusado', en: 'Request refused' },
  sentence: ({ access, note, ...who }) =>
    sentences(
      {
        pt: `${access.pt} recusado ${byWhom(who).pt}.`,
        en: `${access.en} refused ${byWhom(who).en}.`,
      },
      quote({ pt: 'Motivo', en: 'Reason' }, note),
    ),
});

export const requestLapsed = defineEvent<{ access: Text }>({
  action: 'request.lapsed',
  label: { pt: 'Pedido caducou', en: 'Request lapsed' },
  sentence: ({ access }) => ({
    pt: `O pedido de ${access.pt} caducou sem resposta.`,
    en: `The request for ${access.en} lapsed unanswered.`,
  }),
});

export const requestCancelled = defineEvent<{ access: Text }>({
  action: 'request.cancelled',
  label: { pt: 'Pedido cancelado', en: 'Request cancelled' },
  sentence: ({ access }) => ({
    pt: `O pedido de ${access.pt} foi cancelado.`,
    en: `The request for ${access.en} was cancelled.`,
  }),
});
