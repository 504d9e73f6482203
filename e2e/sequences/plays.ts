import type { Part } from './model.ts';
import { TOPICS, type Topic } from './steps.ts';

interface Play {
  /** The topics of each of the part's sequences. */
  mixes: Topic[][];
  /** What the default seed's log must show, so that a search that gets nowhere does not pass. */
  reaches: RegExp[];
}

const RETURNS: Topic[] = ['holds', 'departures', 'codes'];
const TAKEOVERS: Topic[] = ['codes', 'roles'];
const RELEASES: Topic[] = ['holds', 'roles', 'privilege', 'codes'];
const EVERYTHING = Object.keys(TOPICS) as Topic[];

export const PLAYS: Record<Part, Play> = {
  HELPDESK: {
    mixes: [
      TAKEOVERS,
      TAKEOVERS,
      ['codes', 'privilege'],
      RELEASES,
      RELEASES,
      ['holds', 'departures', 'roles', 'privilege'],
      ['holds', 'roles'],
      EVERYTHING,
    ],
    reaches: [
      /HELPDESK: redeem \[(?!.*isPrivileged).*\] done/,
      /HELPDESK: redeem \[.*isPrivileged.*\] refused/,
      /HELPDESK: release \[.*isPrivileged.*\] refused/,
      /HELPDESK: release .* done/,
    ],
  },
  REGISTRAR: {
    mixes: [
      RETURNS,
      RETURNS,
      RETURNS,
      ['departures', 'codes', 'roles', 'privilege'],
      ['departures', 'codes'],
      ['access'],
    ],
    reaches: [
      /REGISTRAR: registerAgain .*COMPROMISE.* refused/,
      /REGISTRAR: registerAnotherName .* refused/,
      /REGISTRAR: registerAgain .* done/,
      /REGISTRAR: redeem .*COMPROMISE.* refused/,
    ],
  },
  ADMINISTRATION: {
    mixes: [RETURNS, EVERYTHING],
    reaches: [
      /ADMINISTRATION: registerAgain .* done/,
      /ADMINISTRATION: redeem .*SUSPENSION.* refused/,
    ],
  },
  OWNER: {
    mixes: [['access']],
    reaches: [/OWNER: approve \[.* done/, /OWNER: approve for the actor .* refused/],
  },
  SECURITY: {
    mixes: [['codes', 'factors'], ['codes', 'factors', 'holds'], ['access']],
    reaches: [
      /SECURITY: redeem .*COMPROMISE.* done/,
      /SECURITY: enrol .* done/,
      /SECURITY: issueEnrolmentCode \[isPrivileged\] refused/,
      /SECURITY: approve for the actor .* refused/,
    ],
  },
  AUDITOR: {
    mixes: [['access', 'roles', 'privilege']],
    reaches: [/AUDITOR: nameSubstitute .* done/, /AUDITOR: askToAdminister for the actor .* done/],
  },
  ADMIN: {
    mixes: [['catalogue'], ['catalogue', 'access', 'roles', 'privilege'], ['factors', 'codes']],
    reaches: [
      /ADMIN: addAdminGroup .* refused/,
      /ADMIN: addRivalGroup .* refused/,
      /ADMIN: approveProposal .* refused/,
      /security: approveProposal .* done/,
      /ADMIN: grantRole for the actor .* refused/,
    ],
  },
  TOKEN: {
    mixes: [['notices'], ['notices', 'holds', 'departures']],
    reaches: [
      /TOKEN: notifyIn3Days \[SCHEDULED\] done/,
      /TOKEN: notifyIn9Days \[SCHEDULED\] refused/,
    ],
  },
};
