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
export async function fetchJson<Answer>(path: string, body?: object): Promise<Answer> {
  try {
    const response = await fetch(path, {
      method: body ? 'POST' : 'GET',
      headers: { 'Content-Type': 'application/json', 'Accept-Language': language.tag },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    return (await response.json()) as Answer;
  } catch {
    throw new ApiError(t(common.unreachable));
  }
}

export async function request<Result, Variables>(
  operation: Operation<Result, Variables> | string,
  variables: NoInfer<Variables>,
): Promise<Result> {
  const { data, errors } = await fetchJson<GraphResponse<Result>>('/graphql', {
    query: operation.toString(),
    variables,
  });
  const error = errors?.[0];
  if (error) throw new ApiError(error.message, error.extensions?.code, error.extensions?.field);
  if (!data) throw new ApiError(t(common.unreachable));
  return data;
}
