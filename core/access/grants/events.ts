import { defineEvent } from '../../platform/audit/event.ts';
import { NOTE, quote, sentences, type Text } from '../../platform/common/text.ts';
import type { GrantEnd } from './tables.ts';

const ENDS: Record<GrantEnd, Text> = {
  EXPIRED: { pt: 'o prazo terminou', en: 'its term ended' },
  RENEWED: { pt: 'substituído pela renovação', en: 'replaced by its renewal' },
  REVOKED: { pt: 'revogado', en: 'revoked' },
  GIVEN_UP: { pt: 'devolvido pelo titular', en: 'given up by its holder' },
  REVIEW: { pt: 'revogado em revisão', en: 'revoked in a review' },
  DEPARTURE: { pt: 'a pessoa foi desligada', en: 'the person left' },
  TRANSFER: { pt: 'a pessoa mudou de unidade', en: 'the person moved to another unit' },
  REMOVED_ELSEWHERE: { pt: 'retirado com outra ferramenta', en: 'removed with another tool' },
  UNMANAGED: { pt: 'seus grupos saíram do catálogo', en: 'its groups left the catalogue' },
};

/** `from` and `until` are instants as the account's unit reads them. */
export const accessGranted = defineEvent<{ access: Text; from: string; until: string }>({
  action: 'grant.created',
  label: { pt: 'Acesso concedido', en: 'Access granted' },
  sentence: ({ access, from, until }) => ({
    pt: `Acesso ${access.pt} concedido, de ${from} até ${until}.`,
    en: `Access ${access.en} granted, from ${from} until ${until}.`,
  }),
});

export const grantEnded = defineEvent<{ access: Text; reason: GrantEnd; note: string | null }>({
  action: 'grant.ended',
  label: { pt: 'Acesso encerrado', en: 'Access ended' },
  sentence: ({ access, reason, note }) =>
    sentences(
      {
        pt: `Acesso ${access.pt} encerrado: ${ENDS[reason].pt}.`,
        en: `Access ${access.en} ended: ${ENDS[reason].en}.`,
      },
      quote(NOTE, note),
    ),
});

export const grantRestored = defineEvent<{ access: Text }>({
  action: 'grant.restored',
  label: { pt: 'Acesso devolvido', en: 'Access restored' },
  sentence: ({ access }) => ({
    pt: `Acesso ${access.pt} devolvido, com a reversão do desligamento.`,
    en: `Access ${access.en} restored, with the reversal of the departure.`,
  }),
});
