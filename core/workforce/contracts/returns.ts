import type { Account } from '../../identity/accounts/account.ts';
import { isOutsider } from '../../identity/accounts/kinds.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import { explain } from '../../platform/tasks/failure.ts';
import { isSameName, wordsOfName } from '../corrections/likeness.ts';
import type { Departure } from '../departures/tables.ts';

const ASK_HELPDESK: Text = {
  pt: 'Se a pessoa voltou, peça a readmissão ao atendimento de TI.',
  en: 'If the person is back, ask helpdesk to readmit them.',
};

const WHY = {
  privileged: {
    pt: 'Este CPF é de uma conta que era privilegiada. Se a pessoa voltou, peça a readmissão à Segurança da Informação.',
    en: 'This CPF belongs to an account that was privileged. If the person is back, ask Information Security to readmit them.',
  },
  insider: {
    pt: 'Este CPF é de uma conta que não era de terceirizado, fornecedor ou pessoa sem vínculo direto.',
    en: 'This CPF belongs to an account that was not a contractor’s, a supplier’s or another outsider’s.',
  },
  held: {
    pt: 'Este CPF é de uma conta bloqueada ou suspensa.',
    en: 'This CPF belongs to an account that is blocked or suspended.',
  },
  notFinal: {
    pt: 'O cancelamento da conta deste CPF ainda não é definitivo. Se foi engano, ele pode ser revertido.',
    en: 'The cancellation of this CPF’s account is not final yet. If it was a mistake, it can be reversed.',
  },
  corrected: {
    pt: 'Este CPF é de uma conta cujo nome foi corrigido depois do cadastro.',
    en: 'This CPF belongs to an account whose name was corrected after registration.',
  },
  otherName: {
    pt: 'Este CPF é de uma conta com outro nome. Confira o CPF e o nome completo.',
    en: 'This CPF belongs to an account with another name. Check the CPF and the full name.',
  },
} satisfies Record<string, Text>;

/**
 * Why a registrar may not reopen the account of someone who has left, or null. They get its code, so
 * a return must not be a way to take over an account or to end a hold.
 */
export function barToReturn(
  account: Account,
  notice: Pick<Departure, 'state'> | undefined,
): Text | null {
  if (account.isProtected) return explain({ fault: 'PROTECTED' });
  if (account.privileged) return WHY.privileged;
  if (!isOutsider(account)) return sentences(WHY.insider, ASK_HELPDESK);
  if (account.holdKinds.some((kind) => kind !== 'DEPARTURE'))
    return sentences(WHY.held, ASK_HELPDESK);
  // A name that a registrar wrote proves nothing about who is coming back.
  if (!isSameName(account.uncorrectedName ?? account.name, account.name))
    return sentences(WHY.corrected, ASK_HELPDESK);
  // An entry that was deleted with another tool has no departure to wait for.
  const isFinal = notice ? notice.state === 'FINAL' : account.holdKinds.length === 0;
  return isFinal ? null : sentences(WHY.notFinal, ASK_HELPDESK);
}

/** The same, for the name that the registrar gives. It never shows the account's own. */
export function barOfName(given: string | null, known: string): Text | null {
  return given && wordsOfName(given).length > 0 && isSameName(given, known)
    ? null
    : sentences(WHY.otherName, ASK_HELPDESK);
}
