import { fold } from '../../platform/common/text.ts';

/** The directory's word for each kind of account. */
export const KIND_WORDS = {
  MEMBER: 'membro',
  STAFF: 'servidor',
  INTERN: 'estagiario',
  CONTRACTOR: 'terceirizado',
  SUPPLIER: 'fornecedor',
  NO_DIRECT_TIE: 'sem-vinculo',
  APPLICATION: 'aplicacao',
  EQUIPMENT: 'equipamento',
};

export type AccountKind = keyof typeof KIND_WORDS | 'UNKNOWN';

const KINDS = new Map(
  Object.entries(KIND_WORDS).map(([kind, word]) => [word, kind as AccountKind]),
);

export function kindNamed(word: string | null): AccountKind {
  return KINDS.get(fold(word ?? '').replace(' ', '-')) ?? 'UNKNOWN';
}

export const TECHNICAL_KINDS: AccountKind[] = ['APPLICATION', 'EQUIPMENT'];

/** Whether a person, and not a program or a device, uses the account. */
export function isPersonal(kind: AccountKind): boolean {
  return !TECHNICAL_KINDS.includes(kind);
}

/** Those whom Art. 17, sole paragraph, leaves to registrars. */
export const OUTSIDE_KINDS: AccountKind[] = ['CONTRACTOR', 'SUPPLIER', 'NO_DIRECT_TIE'];

export function isOutsider({ kind }: { kind: AccountKind }): boolean {
  return OUTSIDE_KINDS.includes(kind);
}
