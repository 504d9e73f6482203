import { getViewer } from '../../../core/credentials/sign-in/viewer.ts';
import type { Actor } from '../../../core/platform/permissions/actor.ts';
import { signInFirst } from '../../../core/platform/permissions/authorize.ts';
import type { GraphContext } from '../../platform/context.ts';
import type { Viewer } from './models.ts';

/** Answers the rest of the request as `actor`, after a sign-in or a confirmed second factor. */
export async function become(context: GraphContext, actor: Actor): Promise<Viewer> {
  context.actor = actor;
  const viewer = await getViewer(context);
  if (!viewer) throw signInFirst();
  return viewer;
}
