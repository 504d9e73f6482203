import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { common } from '../i18n/common.ts';
import { language } from '../i18n/language.ts';
import { t } from '../i18n/translate.ts';

/** A query or mutation that `npm run generate` typed from a .graphql file. */
export type Operation<Result, Variables> = DocumentTypeDecoration<Result, Variables> & {
  toString(): string;
};

/** A refusal or failure whose message is fit to show. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly code = 'UNREACHABLE',
    /** The argument at fault. */
    readonly field?: string,
  ) {
    super(message);
  }
}

interface GraphResponse<Result> {
  data?: Result;
  errors?: { message: string; extensions?: { code?: string; field?: string } }[];
}

const TIMEOUT_MS = 30_000;

/** A GET, or a POST when there is a body. Any answer that is not JSON counts as no answer. */
export async function fetchJson<Json>(path: string, body?: object): Promise<Json> {
  try {
    const response = await fetch(path, {
      method: body ? 'POST' : 'GET',
      headers: { 'Content-Type': 'application/json', 'Accept-Language': language.tag },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    return (await response.json()) as Json;
  } catch {
    throw new ApiError(t(common.unreachable));
  }
}

/** The most that the server takes in one request. */
const MAX_BATCH = 25;

type Answer = GraphResponse<unknown>;

const waiting: { body: object; resolve(answer: Promise<Answer>): void }[] = [];

function sendWaiting(): void {
  while (waiting.length > 0) {
    const batch = waiting.splice(0, MAX_BATCH);
    const bodies = batch.map(({ body }) => body);
    const sent = fetchJson<Answer | Answer[]>('/graphql', bodies.length > 1 ? bodies : bodies[0]);
    // A refusal of the whole request is one answer, which stands for every query.
    batch.forEach(({ resolve }, index) =>
      resolve(sent.then((all) => (Array.isArray(all) ? (all[index] ?? {}) : all))),
    );
  }
}

/** The queries that a screen begins together go in one request. A mutation goes alone, at once. */
function send(body: { query: string; variables: unknown }): Promise<Answer> {
  if (!/^\s*query\b/.test(body.query)) return fetchJson('/graphql', body);
  return new Promise((resolve) => {
    if (waiting.push({ body, resolve }) === 1) setTimeout(sendWaiting);
  });
}

export async function request<Result, Variables>(
  operation: Operation<Result, Variables> | string,
  variables: NoInfer<Variables>,
): Promise<Result> {
  const { data, errors } = (await send({
    query: operation.toString(),
    variables,
  })) as GraphResponse<Result>;
  const error = errors?.[0];
  if (error) throw new ApiError(error.message, error.extensions?.code, error.extensions?.field);
  if (!data) throw new ApiError(t(common.unreachable));
  return data;
}
