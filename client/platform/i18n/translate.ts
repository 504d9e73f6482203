import { language } from './language.ts';

/** A text in both languages. `{name}` is a placeholder, and `one | many` is chosen by `count`. */
export interface Message {
  pt: string;
  en: string;
}

export interface Messages {
  [key: string]: Message | Messages;
}

type Placeholder<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholder<Rest>
  : never;

type Values<M extends Message> = [Placeholder<M['pt' | 'en']>] extends [never]
  ? []
  : [Record<Placeholder<M['pt' | 'en']>, string | number>];

/** The message in the page's language. Leaving out a placeholder's value does not compile. */
export function t<M extends Message>(message: M, ...rest: Values<M>): string {
  const values: Record<string, string | number> = rest[0] ?? {};
  const [one = '', many = one] = message[language.key].split(' | ');
  return (values.count === 1 ? one : many).replace(/\{(\w+)\}/g, (_, name: string) =>
    (values[name] ?? '').toLocaleString(language.formats),
  );
}
