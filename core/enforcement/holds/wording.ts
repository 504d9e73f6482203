import type { HoldKind } from '../../identity/accounts/account.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Hold } from './hold.ts';
import type { CompromiseReason, HoldProof } from './tables.ts';

export const HOLD_NAMES: Record<HoldKind, Text> = {
  COMPROMISE: { pt: 'Bloqueio por comprometimento', en: 'Compromise block' },
  DEPARTURE: { pt: 'Bloqueio por desligamento', en: 'Departure block' },
  SUSPENSION: { pt: 'Suspensão', en: 'Suspension' },
};

export const REASONS: Record<CompromiseReason, Text> = {
  LOSS: { pt: 'perda', en: 'loss' },
  THEFT: { pt: 'furto', en: 'theft' },
  ROBBERY: { pt: 'roubo', en: 'robbery' },
  IMPROPER_ACCESS: { pt: 'acesso indevido', en: 'improper access' },
  PASSWORD_COMPROMISED: { pt: 'comprometimento da senha', en: 'compromised password' },
};

export const PROOFS: Record<HoldProof, Text> = {
  BIND_REFUSED: {
    pt: 'o diretório recusou a entrada com a senha válida.',
    en: 'the directory refused a bind with the valid password.',
  },
  READ_BACK: {
    pt: 'o diretório mostra a conta desabilitada.',
    en: 'the directory shows the account as disabled.',
  },
  NO_POLICY: {
    pt: 'o diretório mostra a conta desabilitada, mas diz que não aplica o bloqueio a ela.',
    en: 'the directory shows the account as disabled, but says that it does not enforce that.',
  },
  UNCONFIRMED: {
    pt: 'o diretório mostra a conta desabilitada, e não diz se aplica o bloqueio.',
    en: 'the directory shows the account as disabled, and does not say whether it enforces that.',
  },
  ENTRY_GONE: {
    pt: 'a conta não está mais no diretório.',
    en: 'the account is no longer in the directory.',
  },
  BIND_ACCEPTED: {
    pt: 'o diretório aceitou a entrada com a senha válida, apesar do bloqueio.',
    en: 'the directory accepted a bind with the valid password, despite the block.',
  },
};

const ALWAYS_OUT_OF_REACH: Text[] = [
  {
    pt: 'Conexões com o diretório abertas antes do bloqueio continuam lendo até serem fechadas.',
    en: 'Connections to the directory that were opened before the block keep reading until they close.',
  },
  {
    pt: 'Sessões já abertas em outros sistemas (e-mail, VPN, SSO) e tíquetes Kerberos valem até expirar.',
    en: 'Logins already open in other systems (mail, VPN, SSO) and Kerberos tickets last until they expire.',
  },
  {
    pt: 'Chaves SSH, certificados e senhas próprias de outros sistemas não passam pelo diretório.',
    en: 'SSH keys, certificates and other systems’ own passwords do not go through the directory.',
  },
];

const MOVED_AWAY: Text = {
  pt: 'Se a entrada não foi apagada, mas movida para onde a conta de serviço não pode ler, ela ainda pode entrar.',
  en: 'If the entry was not deleted, but moved to where the service account may not read, it may still sign in.',
};

/** What no hold stops. What this one leaves open is in its verdict. */
export function outOfReach(hold: Pick<Hold, 'proof'> | null | undefined): Text[] {
  return [...(hold?.proof === 'ENTRY_GONE' ? [MOVED_AWAY] : []), ...ALWAYS_OUT_OF_REACH];
}
