export type Language = 'pt' | 'en';

/** Whatever a person reads, in both languages. */
export type Text = Readonly<Record<Language, string>>;

/** Lower case, no accents and single spaces: the form in which searches compare. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(/\s+/g, ' ').trim();
}

/** The same words in both languages, such as a name. */
export function verbatim(words: string): Text {
  return { pt: words, en: words };
}

/** Joins the sentences that are present. */
export function sentences(...parts: (Text | null | undefined | false | '')[]): Text {
  const present = parts.filter((part) => !!part);
  return { pt: present.map(({ pt }) => pt).join(' '), en: present.map(({ en }) => en).join(' ') };
}

/** `Label: “what someone wrote”.`, or nothing when they wrote nothing. */
export function quote(label: Text, words: string | null | undefined): Text | null {
  return words ? { pt: `${label.pt}: “${words}”.`, en: `${label.en}: “${words}”.` } : null;
}

export const NOTE: Text = { pt: 'Nota', en: 'Note' };

/** `Label: a, b.`, or nothing for an empty list. */
export function listed(label: Text, names: string[]): Text | null {
  const list = names.join(', ');
  return list ? { pt: `${label.pt}: ${list}.`, en: `${label.en}: ${list}.` } : null;
}
