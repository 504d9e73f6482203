import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';

export interface Api {
  cookie(): string;
  /** Sends a request's JSON as it is. It throws for any error, and of a batch returns the first answer. */
  post<Data>(body: string): Promise<Data>;
  send<Data>(query: string, variables?: object): Promise<Data>;
}

/** One operator's connections. It uses `node:http`, since `fetch` would cost as much as a modify. */
export function connect(url: string, cookie = ''): Api {
  const agent = new Agent({ keepAlive: true, timeout: 4000 });

  function post<Data>(body: string): Promise<Data> {
    const headers = { 'content-type': 'application/json', cookie };
    return new Promise((resolve, reject) => {
      const sent = request(`${url}/graphql`, { method: 'POST', agent, headers }, (response) => {
        cookie = response.headers['set-cookie']?.[0]?.split(';')[0] ?? cookie;
        json(response).then((answer) => {
          const answers = [answer].flat() as { data: Data; errors?: object[] }[];
          const errors = answers.flatMap((each) => each.errors ?? []);
          if (errors.length > 0) reject(new Error(JSON.stringify(errors)));
          else resolve(answers[0]?.data as Data);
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
