import type { Change } from '../../platform/commit.ts';
import { bulleted, mailEach } from '../../platform/mail/outbox.ts';
import type { Account } from '../accounts/account.ts';
import type { EndReason } from './tables.ts';
import { describeTerms, END_REASONS, type Terms } from './wording.ts';

export interface Parties {
  holder: Account;
  substitute: Account;
}

export async function tellOfNaming(
  change: Change,
  { holder, substitute }: Parties,
  terms: Terms[],
): Promise<void> {
  const subject = `${substitute.name} vai substituir ${holder.name} no Guarita`;
  const paragraphs = [
    `${substitute.name} (${substitute.login}) vai substituir:`,
    bulleted(terms.map((each) => describeTerms(each).pt)),
    'Quem substitui entra com a própria senha e o próprio segundo fator. Se ainda não tem um, pede um código de cadastro à Segurança da Informação ou à administração do Guarita. Ninguém empresta a senha (art. 14, VI).',
    `Qualquer um dos dois pode encerrar a substituição: ${change.policy.publicUrl}/conta`,
  ];
  await mailEach(change, [holder, substitute], { subject, paragraphs });
}

export async function tellOfEnd(
  change: Change,
  { holder, substitute }: Parties,
  terms: Terms,
  reason: EndReason,
): Promise<void> {
  const subject = `Terminou a substituição de ${holder.name} por ${substitute.name}`;
  const paragraphs = [
    `${substitute.name} (${substitute.login}) não substitui mais ${describeTerms(terms).pt}.`,
    END_REASONS[reason].pt,
  ];
  await mailEach(change, [holder, substitute], { subject, paragraphs });
}
