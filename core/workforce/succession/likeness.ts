import type { Account } from '../../identity/accounts/account.ts';
import { fold } from '../../platform/common/text.ts';
import type { Clue } from './tables.ts';

type Marks = Pick<Account, 'cpf' | 'dnKey' | 'loginKey' | 'employeeNumber' | 'name'>;

/** The strongest thing that two accounts have in common, or null. */
export function clueBetween(one: Marks, other: Marks): Clue | null {
  const share = (mark: keyof Marks): boolean => !!one[mark] && one[mark] === other[mark];
  if (share('cpf')) return 'CPF';
  if (share('dnKey')) return 'DN';
  if (share('loginKey')) return 'LOGIN';
  return share('employeeNumber') ? 'EMPLOYEE_NUMBER' : null;
}

/**
 * The candidate that is surely the same person: the one with their CPF or, where a CPF is missing,
 * their DN and name. Among several with the CPF, only one that also has the DN is sure.
 */
export function sureSuccessor<Candidate extends Marks>(
  former: Marks,
  candidates: Candidate[],
): Candidate | undefined {
  const hasDn = ({ dnKey }: Marks): boolean => dnKey === former.dnKey;
  const withCpf = candidates.filter(({ cpf }) => cpf && cpf === former.cpf);
  if (withCpf.length > 0) return withCpf.length === 1 ? withCpf[0] : withCpf.find(hasDn);
  return candidates.find(
    (each) => hasDn(each) && !(each.cpf && former.cpf) && fold(each.name) === fold(former.name),
  );
}
