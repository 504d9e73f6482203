import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { removeFolder, temporaryFolder } from '../../e2e/support/temporary-folder.ts';
import { startPostgres, type Postgres } from './postgres.ts';

/** Its mode is 0700, like many a home directory. */
const home = temporaryFolder();
const dataDir = join(home, 'meus dados');
let postgres: Postgres;

async function query(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

beforeAll(async () => {
  postgres = await startPostgres({ dataDir, durable: false });
});

afterAll(async () => {
  await postgres.stop();
  removeFolder(home);
});

test('the database knows Portuguese letters', async () => {
  expect(await query(postgres.url, "select upper('ação')")).toEqual([{ upper: 'AÇÃO' }]);
});

test('the database refuses a wrong password', async () => {
  const url = Object.assign(new URL(postgres.url), { password: 'errada' }).href;
  await expect(query(url, 'select 1')).rejects.toThrow('password authentication failed');
});

test('a second server on the same data is refused, and the first carries on', async () => {
  await expect(startPostgres({ dataDir })).rejects.toThrow(`process ${postgres.pid()}`);
  expect(await query(postgres.url, 'select 1 as one')).toEqual([{ one: 1 }]);
});

test('a restart keeps the address and the data', async () => {
  await query(postgres.url, 'create table kept as select 1 as one');
  await postgres.stop();
  await expect(query(postgres.url, 'select 1')).rejects.toThrow('ECONNREFUSED');
  await postgres.start();
  expect(await query(postgres.url, 'select * from kept')).toEqual([{ one: 1 }]);
});
