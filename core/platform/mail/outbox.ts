import { randomUUID } from 'node:crypto';
import type { Change } from '../commit.ts';
import type { Services } from '../context.ts';

declare module '../database/database.ts' {
  interface Tables {
    outbox: { id: string; recipient: string; subject: string; body: string };
  }
}

/** Plain text in Brazilian Portuguese. It never holds a password or a code. */
export interface Email {
  to: { name: string; email: string | null; otherEmails?: string[] };
  subject: string;
  paragraphs: string[];
}

/** One address, and nothing that a mail header would read as a second. */
const ADDRESS = /^[^\s@,;:<>()"]+@[^\s@,;:<>()"]+$/;

export function addressesOf({ email, otherEmails = [] }: Email['to']): string[] {
  return email ? [email, ...otherEmails] : otherEmails;
}

/** Stores the emails with the change, for a worker to send: one to each of the reader's addresses. */
export async function queueMail(
  change: Change,
  emails: Email[],
  { urgent = false }: { urgent?: boolean } = {},
): Promise<void> {
  const rows = emails.flatMap(({ to, subject, paragraphs }) => {
    const body = [`Olá, ${to.name}.`, ...paragraphs, 'Mensagem automática do Guarita.'].join(
      '\n\n',
    );
    return addressesOf(to)
      .filter((address) => ADDRESS.test(address))
      .map((recipient) => ({
        id: randomUUID(),
        recipient,
        subject: subject.replace(/\s+/g, ' '),
        body,
      }));
  });
  change.insertAtEnd('outbox', rows);
  for (const { id } of rows) change.schedule(urgent ? 'send-alert' : 'send-mail', id);
}

/** The same email to each of `readers`. */
export function mailEach(
  change: Change,
  readers: Email['to'][],
  email: Omit<Email, 'to'>,
): Promise<void> {
  return queueMail(
    change,
    readers.map((to) => ({ to, ...email })),
  );
}

export async function sendMail({ db, mailer }: Services, id: string): Promise<void> {
  const mail = await db.selectFrom('outbox').selectAll().where('id', '=', id).executeTakeFirst();
  if (!mail) return;
  await mailer.send({ id, to: mail.recipient, subject: mail.subject, text: mail.body });
  await db.deleteFrom('outbox').where('id', '=', id).execute();
}

const MAX_BULLETS = 200;

/** A list as one paragraph of an email. */
export function bulleted(lines: string[]): string {
  const more = lines.length > MAX_BULLETS ? [`e mais ${lines.length - MAX_BULLETS}`] : [];
  return [...lines.slice(0, MAX_BULLETS), ...more].map((line) => `- ${line}`).join('\n');
}
