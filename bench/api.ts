import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';

export interface Api {
  cookie(): string;
  /** Sends a request's JSON as it is. It throws for any error. */
  post<Data>(body: string): Promise<Data>;
  send<Data>(query: string, variables?: object): Promise<Data>;
}

/** One operator's connections. It uses `node:http`, since `fetch` would cost as much as a modify. */
export function connect(url: string): Api {
  const agent = new Agent({ keepAlive: true, timeout: 4000 });
  let cookie = '';

  function post<Data>(body: string): Promise<Data> {
    const headers = { 'content-type': 'application/json', cookie };
    return new Promise((resolve, reject) => {
      const sent = request(`${url}/graphql`, { method: 'POST', agent, headers }, (response) => {
        cookie = response.headers['set-cookie']?.[0]?.split(';')[0] ?? cookie;
        json(response).then((answer) => {
          const { data, errors } = answer as { data: Data; errors?: object[] };
          if (errors) reject(new Error(JSON.stringify(errors)));
          else resolve(data);
        }, reject);
      });
      sent.on('error', reject).end(body);
    });
  }

  return {
    cookie: () => cookie,
    post,
    send: (query, variables) => post(JSON.stringify({ query, variables })),
  };
}
