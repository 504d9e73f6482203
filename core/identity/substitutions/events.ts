import { defineEvent } from '../../platform/audit/event.ts';
import { NOTE, quote, sentences } from '../../platform/common/text.ts';
import type { EndReason } from './tables.ts';
import { describeTerms, END_REASONS, type Terms } from './wording.ts';

export const substituteNamed = defineEvent<Terms & { note: string | null }>({
  action: 'substitution.named',
  label: { pt: 'Substituto nomeado', en: 'Substitute named' },
  sentence(detail) {
    const { pt, en } = describeTerms(detail);
    return sentences(
      { pt: `Nomeação para substituir ${pt}.`, en: `Named to stand in for ${en}.` },
      quote(NOTE, detail.note),
    );
  },
});

export const substitutionEnded = defineEvent<Terms & { reason: EndReason }>({
  action: 'substitution.ended',
  label: { pt: 'Substituição encerrada', en: 'Substitution ended' },
  sentence(detail) {
    const { pt, en } = describeTerms(detail);
    return sentences(
      { pt: `Fim da substituição de ${pt}.`, en: `No longer stands in for ${en}.` },
      END_REASONS[detail.reason],
    );
  },
});
