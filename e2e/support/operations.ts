import type { Api } from './api.ts';

const RECEIPT = `id kind state reason note proof diagnostic timesRestored outOfReach
  appliedAfterMs verifiedAfterMs placedBy { login } failure { message diagnostic }`;

export const BLOCK = `mutation ($id: ID!, $note: String) {
  reportCompromise(accountId: $id, reason: THEFT, note: $note) { ${RECEIPT} }
}`;
export const SUSPEND = `mutation ($id: ID!) {
  suspendAccount(accountId: $id, note: "Licença") { ${RECEIPT} }
}`;
export const RELEASE = `mutation ($id: ID!) { releaseSuspension(accountId: $id) { ${RECEIPT} } }`;
export const UNLOCK = `mutation ($id: ID!) { unlockAccount(accountId: $id) { status } }`;
export const ISSUE_CODE = `mutation ($id: ID!) {
  issueRecoveryCode(accountId: $id, identityCheck: "Crachá") { code expiresAt }
}`;
export const REDEEM = `mutation ($login: String!, $code: String!, $newPassword: String!) {
  redeemRecoveryCode(login: $login, code: $code, newPassword: $newPassword)
}`;
export const VIEWER = `{ viewer { login } }`;

const HOLD = `query ($id: ID!) { hold(id: $id) { ${RECEIPT} } }`;
const ACCOUNT = `query ($id: ID!) {
  account(id: $id) {
    login dn status secondFactorEnrolled recoveryCodeExpiresAt
    holds { kind state } groups { name } pendingChange { attempts }
  }
}`;
const TIMELINE = `query ($id: ID!) {
  auditEvents(filter: { accountId: $id }, perPage: 100) { items { action } }
}`;

interface Identified {
  id: string;
}

/** The everyday operations, as whoever is signed in to `api`. */
export function deskOf(api: Api) {
  const call =
    (document: string, field: string) =>
    async ({ id }: Identified) =>
      (await api.send(document, { id }))[field];
  return {
    block: call(BLOCK, 'reportCompromise'),
    suspend: call(SUSPEND, 'suspendAccount'),
    release: call(RELEASE, 'releaseSuspension'),
    unlock: call(UNLOCK, 'unlockAccount'),
    receipt: call(HOLD, 'hold'),
    account: call(ACCOUNT, 'account'),
    issueCode: async (who: Identified): Promise<string> =>
      (await call(ISSUE_CODE, 'issueRecoveryCode')(who)).code,
    /** The actions on an account's timeline, oldest first. */
    async actions(who: Identified): Promise<string[]> {
      const { items } = await call(TIMELINE, 'auditEvents')(who);
      return items.map(({ action }: { action: string }) => action).toReversed();
    },
  };
}
