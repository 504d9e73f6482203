import type { Feature } from '../feature.ts';
import type { Task } from '../tasks/kinds.ts';
import { eachSubject } from '../tasks/run.ts';
import { sendMail } from './outbox.ts';

declare module '../tasks/kinds.ts' {
  interface Tasks {
    'send-mail': Task;
    'send-alert': Task;
  }
}

const SENDING: Task = {
  lane: 'mail',
  run: eachSubject(sendMail),
  does: { pt: 'Enviar um e-mail.', en: 'Send an email.' },
};

export const feature: Feature = {
  tasks: {
    'send-mail': { ...SENDING, yields: true },
    'send-alert': SENDING,
  },
};
