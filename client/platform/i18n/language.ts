/** `formats` keeps dates day-first in both languages. */
export const languages = [
  { key: 'pt', tag: 'pt-BR', formats: 'pt-BR', name: 'Português' },
  { key: 'en', tag: 'en', formats: 'en-GB', name: 'English' },
] as const;

type Language = (typeof languages)[number];

const STORAGE_KEY = 'guarita.language';

export const language: Language =
  languages.find(({ key }) => key === globalThis.localStorage?.getItem(STORAGE_KEY)) ??
  languages[0];

/** Reloads the page, because the server's texts on it are in the old language too. */
export function switchLanguage({ key }: Language): void {
  localStorage.setItem(STORAGE_KEY, key);
  location.reload();
}
