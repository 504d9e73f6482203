export type Api = ReturnType<typeof apiClient>;

/** Plain GraphQL over HTTP, keeping the cookie, with texts in English. */
export function apiClient(url: string, cookie = '') {
  async function request(query: string, variables = {}, headers = {}) {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'accept-language': 'en', cookie, ...headers },
      body: JSON.stringify({ query, variables }),
    });
    cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? cookie;
    return { response, ...JSON.parse(await response.text()) };
  }

  /** The data, or an exception with the errors. */
  async function send(query: string, variables = {}) {
    const { data, errors } = await request(query, variables);
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  }

  /** The first error as `{ code, message, field }`, or null if there was none. */
  async function refusal(query: string, variables = {}) {
    const { errors } = await request(query, variables);
    return errors ? { message: errors[0].message, ...errors[0].extensions } : null;
  }

  return { request, send, refusal, cookie: () => cookie };
}

export const SIGN_IN = `mutation ($login: String!, $password: String!, $code: String) {
  signIn(login: $login, password: $password, code: $code) {
    roles { role unitCode } permissions mustEnrolSecondFactor
  }
}`;
