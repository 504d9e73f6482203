import type { Pattern } from './merely.ts';
import { shapesOf, spelled } from './reading.ts';

/** Art. 11, caput. The e-mail address is known to as many people as the login. */
export const login: Pattern = {
  id: 'login',
  demand: { pt: 'Não ser o seu login (art. 11).', en: 'Not your login (Art. 11).' },
  find(reading, { login, email }) {
    const forms = [login.trim(), email ?? '', email?.split('@')[0] ?? ''];
    const respelled = (form: string): string[] =>
      ['', ' ', '.', '_', '-'].map((separator) => form.replace(/[ ._-]/g, separator));
    const pieces = spelled(reading, shapesOf([...forms, ...forms.flatMap(respelled)]));
    return pieces.map((piece) => ({ ...piece, isDistinctive: true }));
  },
};
