export const CHANGE_PATH = '/conta/senha';

/** While the password must be changed, this is the only page that the person can open. */
export const FORCED_CHANGE_PATH = '/troca-obrigatoria';
