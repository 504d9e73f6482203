import { createTransport } from 'nodemailer';
import type { Logger } from 'pino';
import type { Mailer } from '../context.ts';

const TIMEOUT_MS = 15_000;

export function smtpMailer(url: string, from: string, log: Logger): Mailer {
  const transport = createTransport({
    url,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
  });
  return {
    async send({ id, to, subject, text }) {
      try {
        // The same Message-ID on every attempt lets a mailbox drop a repeat.
        await transport.sendMail({ from, to, subject, text, messageId: `<${id}@guarita>` });
      } catch (error) {
        if (!isUnknownRecipient(error)) throw error;
        log.warn({ err: error, id }, 'The mail server refused a recipient for good');
      }
    },
  };
}

function isUnknownRecipient(error: unknown): boolean {
  const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
  return command === 'RCPT TO' && [550, 551, 553].includes(responseCode);
}
