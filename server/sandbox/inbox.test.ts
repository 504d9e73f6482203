import { join } from 'node:path';
import { createTransport } from 'nodemailer';
import { expect, onTestFinished, test } from 'vitest';
import { removeFolder, temporaryFolder } from '../../e2e/support/temporary-folder.ts';
import { startInbox } from './inbox.ts';

test('the inbox keeps decoded messages across restarts, newest first', async () => {
  const folder = temporaryFolder();
  onTestFinished(() => removeFolder(folder));
  const file = join(folder, 'inbox.json');
  const mail = { from: 'guarita@guarita.example', to: 'ana@guarita.example', text: 'Atenção' };

  const first = await startInbox({ file });
  await createTransport(first.url).sendMail({ ...mail, subject: 'Suspensão' });
  await first.stop();
  await first.start();
  await createTransport(first.url).sendMail({ ...mail, subject: 'Liberação' });
  await first.stop();

  const second = await startInbox({ file });
  onTestFinished(second.stop);
  expect(second.messages()).toMatchObject([
    { to: mail.to, subject: 'Liberação', text: expect.stringContaining('Atenção') },
    { to: mail.to, subject: 'Suspensão' },
  ]);
});
