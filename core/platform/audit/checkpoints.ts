import { conflict } from '../common/refusal.ts';
import type { Context, Services } from '../context.ts';
import { authorize } from '../permissions/authorize.ts';
import { sealEvents } from './seal.ts';
import { isSignedBy, type Checkpoint } from './signature.ts';
import { latestCheckpoint, verifyTrail } from './verify.ts';

type Signing = Pick<Services, 'db' | 'clock' | 'signer'>;

/** Signs the head of the chain, if what came since the last checkpoint verifies. Null with no event. */
export async function signCheckpoint({ db, clock, signer }: Signing): Promise<Checkpoint | null> {
  await sealEvents(db);
  const latest = await latestCheckpoint(db);
  const isOurs = !latest || isSignedBy(signer.publicKeys, latest);
  const verdict = isOurs ? await verifyTrail(db, {}, latest) : null;
  if (!verdict?.intact) {
    const id = verdict?.id ?? latest?.id;
    throw conflict({
      pt: `A auditoria não confere no evento ${id}, e por isso não é assinada.`,
      en: `The audit trail does not verify at event ${id}, so it is not signed.`,
    });
  }
  if (verdict.events === 0) return null;
  const checkpoint = signer.sign({ id: verdict.events, hash: verdict.hash, at: clock.now() });
  await db
    .insertInto('auditCheckpoints')
    .values(checkpoint)
    .onConflict((taken) => taken.column('id').doUpdateSet(checkpoint))
    .execute();
  return checkpoint;
}

export async function signTrail(services: Services): Promise<void> {
  await signCheckpoint(services);
}

/** For an auditor to keep somewhere else. */
export async function takeCheckpoint(context: Context): Promise<Checkpoint | null> {
  return signCheckpoint(await authorize(context, 'audit:read'));
}
