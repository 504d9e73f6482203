import { defineEvent } from '../../platform/audit/event.ts';
import { formatDay, type Day } from '../../platform/common/days.ts';
import { NOTE, quote, sentences } from '../../platform/common/text.ts';
import type { RiskAnalysis, Statement } from './tables.ts';
import { linesOf, nameOfRisk } from './wording.ts';

type AboutRisk = Pick<RiskAnalysis, 'risk' | 'maxLength'> & { system: string };

export const systemDeclared = defineEvent<{
  system: string;
  before: Statement | null;
  after: Statement;
}>({
  action: 'system.declared',
  label: { pt: 'Declaração de sistema', en: 'System declared' },
  sentence: ({ system, before, after }) =>
    sentences(
      { pt: `Declaração do sistema ${system}.`, en: `Declaration of the system ${system}.` },
      ...linesOf(after).map(([label, value], index) => {
        const old = before && linesOf(before)[index]?.[1];
        if (old?.en === value.en) return null;
        return {
          pt: `${label.pt}: ${old ? `${old.pt} → ` : ''}${value.pt}.`,
          en: `${label.en}: ${old ? `${old.en} → ` : ''}${value.en}.`,
        };
      }),
    ),
});

export const riskOpened = defineEvent<AboutRisk>({
  action: 'risk.opened',
  label: { pt: 'Análise de risco aberta', en: 'Risk analysis opened' },
  sentence: (about) => ({
    pt: `Análise de risco aberta para ${about.system}: ${nameOfRisk(about).pt}.`,
    en: `Risk analysis opened for ${about.system}: ${nameOfRisk(about).en}.`,
  }),
});

export const riskDecided = defineEvent<
  AboutRisk & { accepted: boolean; note: string; reviewOn: Day }
>({
  action: 'risk.decided',
  label: { pt: 'Análise de risco decidida', en: 'Risk analysis decided' },
  sentence: ({ accepted, note, reviewOn, ...about }) =>
    sentences(
      {
        pt: `Risco ${accepted ? 'aceito' : 'recusado'} em ${about.system}: ${nameOfRisk(about).pt}. Revisão em ${formatDay(reviewOn)}.`,
        en: `Risk ${accepted ? 'accepted' : 'refused'} for ${about.system}: ${nameOfRisk(about).en}. Review on ${formatDay(reviewOn)}.`,
      },
      quote(NOTE, note),
    ),
});
