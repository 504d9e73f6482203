import type { Subject } from '../../platform/audit/event.ts';
import { Refusal } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { deny } from '../../platform/permissions/authorize.ts';
import type { Permission } from '../../platform/permissions/permissions.ts';

/** For a change that is found to be forbidden only under its locks: audits that after the rollback. */
export async function auditingDenial<Result>(
  context: Context,
  permission: Permission,
  subject: Subject | undefined,
  change: Promise<Result>,
): Promise<Result> {
  try {
    return await change;
  } catch (error) {
    if (error instanceof Refusal && error.code === 'FORBIDDEN')
      return deny(context, permission, subject, error.text);
    throw error;
  }
}
