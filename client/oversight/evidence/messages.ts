import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  evidence: { pt: 'Provas e guarda dos dados', en: 'Evidence and retention' },
  dossier: {
    open: { pt: 'Gerar dossiê', en: 'Make a dossier' },
    ofAccount: { pt: 'Dossiê da conta', en: 'Dossier of the account' },
    ofIncident: { pt: 'Dossiê do incidente', en: 'Dossier of the incident' },
    made: { pt: 'Gerado em {at} por {name}.', en: 'Made on {at} by {name}.' },
    since: { pt: 'Cobre desde {at}.', en: 'It covers from {at}.' },
    cut: {
      pt: 'Só os 2.000 registros mais recentes couberam. Os demais estão no CSV da Auditoria.',
      en: 'Only the newest 2,000 records fit. The others are in the audit trail’s CSV.',
    },
    none: { pt: 'Nenhum registro.', en: 'No record.' },
    attempts: {
      pt: 'Tentativas recusadas em outros sistemas',
      en: 'Attempts refused at other systems',
    },
    signed: { pt: 'Assinatura da auditoria', en: 'Signature of the audit trail' },
    signedHelp: {
      pt: 'Estes valores assinam a auditoria, e não esta folha. Cada evento acima pode ser conferido, pelo número, numa exportação que “guarita audit verify” aprove.',
      en: 'These values sign the audit trail, not this sheet. Each event above can be checked, by its number, in an export that “guarita audit verify” passes.',
    },
    unsigned: {
      pt: 'A auditoria não confere, e não foi assinada. Veja o art. 10 em Conformidade.',
      en: 'The audit trail does not verify, and was not signed. See Art. 10 in Compliance.',
    },
    upTo: { pt: 'Até o evento', en: 'Up to event' },
    signature: { pt: 'Assinatura', en: 'Signature' },
    publicKey: { pt: 'Chave pública', en: 'Public key' },
  },
  checkpoint: { pt: 'Ponto de verificação', en: 'Checkpoint' },
} as const satisfies Messages;
