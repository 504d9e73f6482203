import { hash } from 'node:crypto';
import { sql, type Insertable } from 'kysely';
import { commit, type Change } from '../../platform/commit.ts';
import { after } from '../../platform/common/clock.ts';
import { chunks } from '../../platform/common/collections.ts';
import { optionalText, type Maybe } from '../../platform/common/input.ts';
import { conflict, type Refusal } from '../../platform/common/refusal.ts';
import type { Context, Services } from '../../platform/context.ts';
import { anyOf, type Tables } from '../../platform/database/database.ts';
import { recordSet } from '../../platform/database/records.ts';
import { authorizeContract, lockContractInForce, titleOf } from '../contracts/contracts.ts';
import { engagementsOn } from '../contracts/engagements.ts';
import type { Contract } from '../contracts/tables.ts';
import { compare } from './compare.ts';
import { rosterAnswered, rosterCompared } from './events.ts';
import { layoutOf } from './layout.ts';
import { masked } from './masking.ts';
import { digest } from './reading/inquiry.ts';
import { answersOf, readRoster } from './reading/read-roster.ts';
import { openDoubts, type Reading, type ReadingChoices } from './reading/reading.ts';
import { remember, rememberedFor } from './remembered.ts';
import { authorizeRoster, lockRoster, matchesOf } from './rosters.ts';
import { situationOf } from './situation.ts';
import { OUTCOMES, type Finding, type Roster, type RosterPurpose } from './tables.ts';

export interface Upload {
  contractId: string;
  purpose: RosterPurpose;
  fileName?: Maybe<string>;
  bytes: Uint8Array;
}

interface Comparison {
  contract: Contract;
  findings: Finding[];
  headcount: number;
  fingerprint: string;
}

const PREVIEW_LIFE = { days: 1 };
const MAX_FILE_NAME = 255;
const ROWS_PER_INSERT = 5000;

export function answeredMeanwhile(): Refusal {
  return conflict({
    pt: 'A leitura desta planilha mudou enquanto você respondia. Recarregue a página e confira.',
    en: 'How this roster is read changed while you were answering. Reload the page and check.',
  });
}

export function alreadyConfirmed(): Refusal {
  return conflict({
    pt: 'Esta planilha já foi confirmada.',
    en: 'This roster is confirmed already.',
  });
}

/** Compares a reading with the contract as it is now, and keeps the contract locked. */
export async function compareNow(
  change: Change,
  { id, contractId, purpose }: Pick<Roster, 'contractId' | 'purpose'> & { id?: string },
  reading: Reading,
): Promise<Comparison> {
  const contract = await lockContractInForce(change, contractId);
  const staff = (await engagementsOn(change, contractId)).map(({ accountId }) => accountId);
  if (openDoubts(reading).length > 0) {
    // Nothing is compared until the clerk has answered.
    return {
      contract,
      findings: [],
      headcount: staff.length,
      fingerprint: digest(reading.sheet, reading.doubts),
    };
  }
  const cpfs = reading.rows.map(({ cpf }) => cpf);
  // An answer holds only for the name that it was given about, which another sheet or column may change.
  const names = new Map(reading.rows.map(({ cpf, name }) => [cpf, masked(name)]));
  const matches = (id ? await matchesOf(change, id) : []).filter(
    ({ cpf, name }) => names.get(cpf) === name,
  );
  const findings = compare(
    purpose,
    reading,
    await situationOf(change, contract, cpfs, staff, matches),
  );
  const fingerprint = hash('sha256', JSON.stringify([staff.length, findings]));
  return { contract, findings, headcount: staff.length, fingerprint };
}

/** Null once the roster is confirmed, when its file is gone. */
export async function readStored(
  { db }: Services,
  id: string,
  choices: ReadingChoices,
): Promise<Reading | null> {
  const query = db.selectFrom('rosterFiles').select('bytes').where('rosterId', '=', id);
  const file = await query.executeTakeFirst();
  return file ? readRoster(file.bytes, choices) : null;
}

/** Shows what a roster would do. It changes no account. */
export async function previewRoster(context: Context, upload: Upload): Promise<Roster> {
  const { permit, contract } = await authorizeContract(context, 'roster:run', upload.contractId);
  const fileName = optionalText('fileName', upload.fileName, MAX_FILE_NAME);
  const choices = { remembered: await rememberedFor(permit, contract, upload.purpose) };
  const reading = await readRoster(upload.bytes, choices);
  return commit(permit, async (change) => {
    const { db, now } = change;
    const about = { contractId: contract.id, purpose: upload.purpose };
    const comparison = await compareNow(change, about, reading);
    const summary = summaryOf(comparison, reading, choices);
    const roster = await db
      .insertInto('rosters')
      .values({ ...about, ...summary, fileName, state: 'PREVIEW', createdAt: now })
      .returningAll()
      .executeTakeFirstOrThrow();
    await db
      .insertInto('rosterFiles')
      .values({ rosterId: roster.id, bytes: upload.bytes })
      .execute();
    await storeFindings(change, roster.id, comparison, reading);
    change.schedule('forget-preview', roster.id, after(now, PREVIEW_LIFE));
    return roster;
  });
}

/** Compares the same file with the present, by new choices or else by the last ones. */
export async function compareAgain(
  context: Context,
  id: string,
  { sheet, mapping, answers }: ReadingChoices,
  seenFingerprint?: string,
): Promise<Roster> {
  const { permit, roster, contract } = await authorizeRoster(context, id);
  const last = roster.layout.choices;
  const given = { ...answersOf(mapping), ...answers };
  const choices = {
    sheet: sheet ?? last.sheet,
    // Another sheet has other columns.
    answers: sheet ? given : { ...answersOf(last.mapping), ...last.answers, ...given },
    remembered: { ...(await rememberedFor(permit, contract, roster.purpose)), ...last.remembered },
  };
  const reading = await readStored(permit, roster.id, choices);
  return commit(permit, async (change) => {
    const { state, fingerprint } = await lockRoster(change, roster.id);
    if (!reading || state !== 'PREVIEW') throw alreadyConfirmed();
    if (seenFingerprint && seenFingerprint !== fingerprint) throw answeredMeanwhile();
    if (Object.keys(given).length > 0) {
      await remember(change, contract, roster.purpose, reading);
      change.audit(
        rosterAnswered,
        contract,
        { contract: titleOf(contract), answers: Object.keys(given).length },
        roster.id,
      );
    }
    const comparison = await compareNow(change, roster, reading);
    await change.db.deleteFrom('rosterRows').where('rosterId', '=', roster.id).execute();
    await storeFindings(change, roster.id, comparison, reading);
    return change.db
      .updateTable('rosters')
      .set(summaryOf(comparison, reading, choices))
      .where('id', '=', roster.id)
      .returningAll()
      .executeTakeFirstOrThrow();
  });
}

export async function forgetPreviews({ db }: Services, ids: string[]): Promise<void> {
  const previews = db.deleteFrom('rosters').where('state', '=', 'PREVIEW');
  await previews.where('id', '=', anyOf(ids)).execute();
}

function summaryOf(
  { findings, headcount, fingerprint }: Comparison,
  reading: Reading,
  choices: ReadingChoices,
): Pick<Insertable<Tables['rosters']>, 'layout' | 'counts' | 'headcount' | 'fingerprint'> {
  const counts = OUTCOMES.map((each) => [
    each,
    findings.filter(({ outcome }) => outcome === each).length,
  ]);
  return {
    layout: JSON.stringify(layoutOf(reading, choices)),
    counts: JSON.stringify(Object.fromEntries(counts)),
    headcount,
    fingerprint,
  };
}

async function storeFindings(
  change: Change,
  rosterId: string,
  { contract, findings }: Comparison,
  reading: Reading,
): Promise<void> {
  const rows = findings.map(({ name, note, ...finding }, position) => ({
    ...finding,
    rosterId,
    position,
    name: name && masked(name),
    sheetName: finding.sheetName && masked(finding.sheetName),
    note: note && { pt: masked(note.pt), en: masked(note.en) },
  }));
  for (const chunk of chunks(rows, ROWS_PER_INSERT)) {
    await sql`insert into roster_rows select * from ${recordSet('rosterRows', chunk)}`.execute(
      change.db,
    );
  }
  const lines = reading.rows.length + reading.problems.length;
  change.audit(rosterCompared, contract, { contract: titleOf(contract), lines }, rosterId);
}
