import { dictionary } from '@zxcvbn-ts/language-pt-br';
import fc from 'fast-check';
import { REGULATION } from '../../core/credentials/passwords/figures.ts';
import { assess } from '../../core/credentials/passwords/rules/assess.ts';

const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const WORDS = dictionary['commonWords-pt-br'].slice(0, 7776);

const drawn = (from: string[], length: number) =>
  fc.array(fc.constantFrom(...from), { minLength: length, maxLength: length });
const characters = (length: number) =>
  drawn([...LETTERS_AND_DIGITS], length).map((it) => it.join(''));
const phrase = (length: number) =>
  fc
    .tuple(drawn(WORDS, length), fc.integer({ min: 0, max: 99 }))
    .map(([words, number]) =>
      `${words.join(' ')} ${number}`.replace(/^./, (it) => it.toUpperCase()),
    );

export const RANDOM_PASSWORDS = {
  '8 characters': characters(8),
  '12 characters': characters(12),
  '16 characters': characters(16),
  '3 words': phrase(3),
  '4 words': phrase(4),
};

/** Which of `count` seeded random passwords that meet Art. 7 are refused under Art. 11. */
export async function refusedAmong(kind: keyof typeof RANDOM_PASSWORDS, count: number) {
  const composed = RANDOM_PASSWORDS[kind].filter((it) =>
    [/\p{Lu}/u, /\p{Ll}/u, /\d/, /.{8}/].every((needed) => needed.test(it)),
  );
  const refused: string[] = [];
  for (const password of fc.sample(composed, { numRuns: count, seed: 11, unbiased: true })) {
    const results = await assess(password, REGULATION, { login: 'maria.silva' });
    if (results.some(({ met }) => !met)) refused.push(password);
  }
  return refused;
}
