import type { Permission } from '../../core/platform/permissions/permissions.ts';

/** Names and catalogues that anyone signed in may see wherever a record of theirs leads. */
const SHARED = 'DutyConflict Entitlement Group Person SecurityQuestion System Unit';
/** They describe the caller, or rules that are published. */
const OWN = 'Activity PasswordFigures PasswordRuleResult Viewer ViewerRole';
/** They mean nothing apart from the record or the operation that holds them. */
const PARTS = `AccessDecision AccessEnd AccessItem AccessWait EndMove EndMoves
  AddressHealth ArticleReport Backlog Bar Chart Checkpoint CsvFiles Delay Download
  ExplainedMembership Failure GrantPresence GroupMove Leftover
  SystemEffects Verdict PasswordStanding PendingChange Prevalence ReviewCount RosterColumn RosterCount RosterDoubt RosterDoubtOption RosterExcerptRow
 
  RosterLayout RosterMapping TrendPoint UnitCount`;

export const UNGUARDED = [SHARED, OWN, PARTS].join(' ').split(/\s+/);

/**
 * The permission that shows a record, within its unit, by any path. `Type.field` overrides the
 * guard of what that field returns, or guards a scalar.
 */
export const GUARDS: Record<string, Permission> = {
  AccessRequest: 'access:read',
  Account: 'account:read',
  ApiToken: 'token:read',
  AttemptLog: 'attempt:read',
  AuditAction: 'timeline:read',
  AuditEvent: 'audit:read',
  BlockPreviewLine: 'hold:block',
  CatalogueProposal: 'proposal:read',
  CheckReport: 'compliance:read',
  Closure: 'calendar:read',
  ComplianceReport: 'compliance:read',
  Contract: 'contract:read',
  Declaration: 'declaration:read',
  DeclaredSystem: 'declaration:read',
  DepartureNotice: 'departure:read',
  DeparturePreview: 'departure:notify',
  Dossier: 'audit:read',
  DriftFinding: 'drift:read',
  DutyException: 'duties:read',
  Engagement: 'contract:read',
  FailedAttempt: 'attempt:read',
  Grant: 'access:read',
  Hold: 'hold:read',
  Oddity: 'sync:run',
  Offender: 'compliance:read',
  PasswordEnforcement: 'password:read-due',
  PasswordPolicy: 'password:read',
  PendingTask: 'operations:read',
  ReplicaProof: 'account:read',
  Review: 'review:read',
  ReviewItem: 'review:read',
  ReviewPreview: 'review:start',
  RiskAnalysis: 'declaration:read',
  RoleAssignment: 'role:read',
  Roster: 'roster:run',
  RosterRow: 'roster:run',
  Substitution: 'substitution:read',
  Succession: 'succession:read',
  SyncRun: 'sync:run',
  TechnicalAccount: 'technical:read',
  Transfer: 'contract:read',
  Unattended: 'unattended:read',
  UnitDepartureTimes: 'departure:read',
  UnitPasswordCounts: 'password:read',
  Vitals: 'operations:read',

  // An account shows its roles and that it is held. Why it is held needs more.
  'Account.roles': 'account:read',
  'Account.latestEvents': 'timeline:read',
  'AuditEvent.hold': 'timeline:read',
  'Account.holds': 'account:read',
  'Hold.reason': 'hold:read',
  'Hold.note': 'hold:read',
};
