import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer, type SMTPServerDataStream, type SMTPServerSession } from 'smtp-server';
import { freePort, LOOPBACK } from './ports.ts';
import { writePrivateFile } from './secrets.ts';

export interface InboxMessage {
  id: string;
  messageId: string;
  to: string;
  subject: string;
  text: string;
  /** ISO 8601. */
  receivedAt: string;
}

export interface InboxOptions {
  /** Where the messages are kept between runs. */
  file?: string | undefined;
  port?: number | undefined;
}

export interface Inbox {
  url: string;
  /** Newest first. */
  messages(): InboxMessage[];
  start(): Promise<void>;
  stop(): Promise<void>;
}

const MESSAGES_KEPT = 500;
const CHARACTERS_KEPT = 20_000;

/** Starts an SMTP server on loopback that keeps every message and delivers none. */
export async function startInbox({ file, port }: InboxOptions = {}): Promise<Inbox> {
  const listenPort = port ?? (await freePort());
  let messages = file ? load(file) : [];
  let server: SMTPServer | undefined;

  function keep(message: InboxMessage): void {
    messages = [message, ...messages].slice(0, MESSAGES_KEPT);
    if (file) writePrivateFile(file, JSON.stringify(messages));
  }

  async function start(): Promise<void> {
    if (server) return;
    const smtp = new SMTPServer({
      disabledCommands: ['AUTH', 'STARTTLS'],
      disableReverseLookup: true,
      closeTimeout: 50,
      onData(stream, session, done) {
        parse(stream, session)
          .then(keep)
          .then(() => done(), done);
      },
    });
    // The listener stays on: a client that drops its connection is an error event too.
    await new Promise<void>((resolve, reject) =>
      smtp.on('error', reject).listen(listenPort, LOOPBACK, resolve),
    );
    server = smtp;
  }

  async function stop(): Promise<void> {
    const smtp = server;
    server = undefined;
    if (smtp) await new Promise<void>((resolve) => smtp.close(resolve));
  }

  await start();
  return { url: `smtp://${LOOPBACK}:${listenPort}`, messages: () => [...messages], start, stop };
}

async function parse(
  stream: SMTPServerDataStream,
  session: SMTPServerSession,
): Promise<InboxMessage> {
  const mail = await PostalMime.parse(await buffer(stream));
  return {
    id: randomUUID(),
    messageId: mail.messageId ?? '',
    to: session.envelope.rcptTo.map(({ address }) => address).join(', '),
    subject: mail.subject ?? '',
    text: (mail.text ?? '').slice(0, CHARACTERS_KEPT),
    receivedAt: new Date().toISOString(),
  };
}

function load(file: string): InboxMessage[] {
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as InboxMessage[]) : [];
}
