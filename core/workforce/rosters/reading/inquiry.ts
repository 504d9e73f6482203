import { hash } from 'node:crypto';
import type { Answers, Doubt } from './reading.ts';

export interface Question extends Omit<Doubt, 'answer' | 'remembered'> {
  /** What the answer is remembered under. Null if it holds for this file alone. */
  memoryKey: string | null;
}

export const digest = (...parts: unknown[]): string =>
  hash('sha256', JSON.stringify(parts)).slice(0, 16);

/** The questions of one reading, with the answers given now or remembered. */
export class Inquiry {
  readonly toRemember: Answers = {};
  readonly #doubts = new Map<string, Doubt>();
  readonly #given: Answers;
  readonly #remembered: Answers;

  constructor(given: Answers, remembered: Answers) {
    this.#given = given;
    this.#remembered = remembered;
  }

  get doubts(): Doubt[] {
    return [...this.#doubts.values()];
  }

  /** The answer if there is one, without raising a doubt. */
  recall({ id, memoryKey }: Pick<Question, 'id' | 'memoryKey'>): string | null {
    const given = this.#given[id];
    if (memoryKey === null) return given ?? null;
    if (given !== undefined) this.toRemember[memoryKey] = given;
    return given ?? this.#remembered[memoryKey] ?? null;
  }

  /** Raises the doubt, once however often it is asked. Returns null while it is open, which `again` forces. */
  ask({ memoryKey, ...question }: Question, again = false): string | null {
    const { id } = question;
    const answer = again ? null : this.recall({ id, memoryKey });
    const remembered = answer !== null && this.#given[id] === undefined;
    if (!this.#doubts.has(id)) this.#doubts.set(id, { ...question, answer, remembered });
    return answer;
  }
}
