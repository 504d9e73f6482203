import { setTimeout as sleep } from 'node:timers/promises';
import type { Api } from '../support/api.ts';
import { ASK, DECIDE, END_GRANT } from '../support/catalogue.ts';
import { initialPassword } from '../support/directory-admin.ts';
import { BLOCK, ISSUE_CODE, REDEEM } from '../support/operations.ts';
import type { Site, Subject } from './site.ts';

/** What must be true of a person once everything has settled. */
export interface Outcome {
  /** The one password that binds, if any does. */
  password: string | null;
  groups: (keyof Site['groups'])[];
  /** The audit events that happened, each exactly once. */
  once: string[];
}

type Story = (site: Site, person: Subject) => Promise<Outcome>;

const NO_ANSWER = ['INTERNAL_SERVER_ERROR', 'DIRECTORY_UNAVAILABLE'];
const DEPART = 'mutation ($id: ID!) { notifyDeparture(accountId: $id) { id } }';
const REQUESTS = `query ($id: ID!) {
  accessRequests(filter: { accountId: $id }) { items { id grant { id } } }
}`;

/** The data, or null if nobody can tell whether it took effect. A refusal is thrown. */
async function tryOnce(api: Api, query: string, variables: object, mayBeRepeat = false) {
  const { data, errors } = await api.request(query, variables).catch(() => ({}));
  const code = errors?.[0].extensions.code;
  if (mayBeRepeat && code === 'CONFLICT') return {};
  if (errors && !NO_ANSWER.includes(code)) throw new Error(`${query}: ${JSON.stringify(errors)}`);
  return data && !errors ? data : sleep(200, null);
}

/** Sends again until it is acknowledged, as an operator would. A repeat may hear "done already". */
async function insist(api: Api, query: string, variables: object) {
  let data = await tryOnce(api, query, variables);
  while (!data) data = await tryOnce(api, query, variables, true);
  return data;
}

const block: Story = async ({ desks }, { id }) => {
  await insist(desks.helpdesk, BLOCK, { id });
  return { password: null, groups: ['everyone'], once: ['hold.placed', 'hold.verified'] };
};

/** It follows the block at once, so that the new password races the worker that replaces the old. */
const recovery: Story = async (site, person) => {
  await block(site, person);
  const { helpdesk, visitor } = site.desks;
  for (;;) {
    const { code } = (await insist(helpdesk, ISSUE_CODE, { id: person.id })).issueRecoveryCode;
    const newPassword = initialPassword();
    if (await tryOnce(visitor, REDEEM, { login: person.login, code, newPassword })) {
      return {
        password: newPassword,
        groups: ['everyone'],
        once: ['hold.placed', 'hold.released'],
      };
    }
  }
};

const departure: Story = async ({ desks }, { id }) => {
  await insist(desks.helpdesk, DEPART, { id });
  return {
    password: null,
    groups: [],
    once: ['departure.notified', 'hold.placed', 'hold.verified'],
  };
};

const GRANTED = ['request.created', 'request.approved', 'grant.created'];

async function requestOf({ desks }: Site, { id }: Subject) {
  return (await insist(desks.helpdesk, REQUESTS, { id })).accessRequests.items[0];
}

const grant: Story = async (site, person) => {
  const { desks, entitlementId } = site;
  await insist(desks.helpdesk, ASK, { accountId: person.id, entitlementId });
  await insist(desks.owner, DECIDE, { id: (await requestOf(site, person)).id });
  return { password: person.password, groups: ['everyone', 'granted'], once: GRANTED };
};

const revocation: Story = async (site, person) => {
  await grant(site, person);
  const { id } = (await requestOf(site, person)).grant;
  await insist(site.desks.owner, END_GRANT, { id, note: 'Não precisa mais' });
  return { password: person.password, groups: ['everyone'], once: [...GRANTED, 'grant.ended'] };
};

export const STORIES = { block, recovery, departure, grant, revocation };
