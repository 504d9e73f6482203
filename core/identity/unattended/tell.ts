import { sql } from 'kysely';
import { commit } from '../../platform/commit.ts';
import { groupBy } from '../../platform/common/collections.ts';
import { bulleted, queueMail } from '../../platform/mail/outbox.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { accountsById } from '../accounts/account.ts';
import { ROLE_NAMES } from '../roles/names.ts';
import { unattended, type Unattended } from './work.ts';

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** Who was told of which piece of work. A row lasts while the work is theirs. */
    unattendedNotices: { accountId: string; workKey: string };
  }
}

/** Mails each person, once, the work that has fallen to them since the last run. */
export async function tellUnattended(permit: Permit): Promise<void> {
  await commit(permit, async (change) => {
    const { rows } = await sql<Unattended>`
      with fallen as materialized ${unattended(change)},
      returned as (
        delete from unattended_notices notice where not exists (
          select from fallen where reader_id = notice.account_id and key = notice.work_key)
      ), told as (
        insert into unattended_notices select reader_id, key from fallen order by 1, 2
        on conflict do nothing returning *
      )
      select fallen.* from fallen join told on account_id = reader_id and work_key = key
      order by key`.execute(change.db);
    const byReader = groupBy(rows, ({ readerId }) => readerId);
    const readers = await accountsById(change, [...byReader.keys()]);
    const lineOf = ({ label, title, role, fallsTo, path }: Unattended): string => {
      const { publicUrl } = change.policy;
      const action =
        fallsTo === 'SECURITY'
          ? `Cabe a você: ${publicUrl}${path}`
          : `Dê o papel a alguém: ${publicUrl}/papeis`;
      return `${label.pt}: ${title} (falta ${ROLE_NAMES[role].pt}). ${action}`;
    };
    await queueMail(
      change,
      [...readers.values()].map((to) => ({
        to,
        subject: 'Há trabalho sem quem o decida',
        paragraphs: [
          'No papel que responde por estes itens, ninguém pode agir: não há titular, ou ele está bloqueado, não tem segundo fator ou é parte interessada.',
          bulleted((byReader.get(to.id) ?? []).map(lineOf)),
        ],
      })),
    );
  });
}
