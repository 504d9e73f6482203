export const CHANGE_PATH = '/conta/senha';

/** The only page that a login opens while its password must be changed. */
export const FORCED_CHANGE_PATH = '/troca-obrigatoria';
