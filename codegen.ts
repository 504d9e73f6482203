import type { CodegenConfig } from '@graphql-codegen/cli';

const common = { enumsAsTypes: true, useTypeImports: true, strictScalars: true };
const client = { ...common, skipTypename: true, scalars: { Date: 'string', DateTime: 'string' } };

/** The core type behind each GraphQL type whose fields have resolvers. */
const mappers = {
  AccessDecision: '../core/access/requests/tables.ts#Decision',
  AccessItem: '../core/workforce/departures/tables.ts#AccessItem',
  AccessRequest: '../core/access/requests/tables.ts#AccessRequest',
  Account: '../core/identity/accounts/account.ts#Account',
  Activity: '../core/oversight/trail/activity.ts#Activity',
  ApiToken: '../core/identity/api-tokens/tables.ts#ApiToken',
  ArticleReport: '../core/oversight/compliance/report.ts#ArticleReport',
  AuditEvent: '../core/oversight/trail/trail.ts#AuditEvent',
  Chart: '../core/oversight/charts/counts.ts#DrawnChart',
  CheckReport: '../core/oversight/compliance/report.ts#CheckReport',
  Checkpoint: '../core/platform/audit/signature.ts#Checkpoint',
  Contract: '../core/workforce/contracts/tables.ts#Contract',
  CsvFiles: 'object',
  Declaration: '../core/oversight/declarations/tables.ts#Declaration',
  DeclaredSystem: '../core/oversight/declarations/declare.ts#DeclaredSystem',
  DepartureNotice: '../core/workforce/departures/tables.ts#Departure',
  DriftFinding: '../core/access/drift/tables.ts#Finding',
  DutyConflict: '../core/access/separation-of-duties/tables.ts#DutyConflict',
  DutyException: '../core/access/separation-of-duties/tables.ts#DutyException',
  Engagement: '../core/workforce/contracts/tables.ts#Engagement',
  Entitlement: '../core/access/catalogue/tables.ts#Entitlement',
  FailedAttempt: '../core/identity/failed-attempts/tables.ts#FailedAttempt',
  Failure: '../core/platform/tasks/failure.ts#Failure',
  Grant: '../core/access/grants/tables.ts#Grant',
  Hold: '../core/enforcement/holds/hold.ts#Hold',
  Oddity: '../core/identity/sync/oddities.ts#ListedOddity',
  PasswordEnforcement: '../core/credentials/password-age/reports.ts#Enforcement',
  PasswordPolicy: '../core/credentials/passwords/policies.ts#PasswordPolicy',
  PendingTask: '../core/oversight/operations/pending.ts#PendingTask',
  Review: '../core/access/reviews/tables.ts#Review',
  ReviewItem: '../core/access/reviews/tables.ts#ReviewItem',
  RiskAnalysis: '../core/oversight/declarations/tables.ts#RiskAnalysis',
  RoleAssignment: '../core/identity/roles/assignments.ts#RoleAssignment',
  Roster: '../core/workforce/rosters/tables.ts#Roster',
  RosterRow: '../core/workforce/rosters/tables.ts#ComparedRow',
  SecurityQuestion: '../core/credentials/questionnaire/questions.ts#Question',
  Substitution: '../core/identity/substitutions/tables.ts#Substitution',
  SyncRun: '../core/identity/sync/runs.ts#SyncRun',
  System: '../core/access/catalogue/tables.ts#System',
  TechnicalAccount: '../core/workforce/technical-accounts/register.ts#TechnicalAccount',
  Transfer: '../core/workforce/transfers/transfers.ts#Transfer',
  Unit: '../core/identity/units/units.ts#Unit',
  Viewer: '../core/credentials/sign-in/viewer.ts#Viewer',
};

export default {
  schema: 'graph/*/*/*.graphql',
  ignoreNoDocuments: true,
  emitLegacyCommonJSImports: false,
  generates: {
    'graph/schema.graphql': { plugins: ['schema-ast'] },
    'graph/resolvers.generated.ts': {
      plugins: ['typescript', 'typescript-resolvers'],
      config: {
        ...common,
        mappers,
        mapperTypeSuffix: 'Model',
        contextType: './platform/context.ts#GraphContext',
        scalars: { Date: 'string', DateTime: 'Date' },
      },
    },
    'client/platform/api/schema.generated.ts': { plugins: ['typescript'], config: client },
    'client/': {
      documents: 'client/**/*.graphql',
      preset: 'near-operation-file',
      presetConfig: { baseTypesPath: 'platform/api/schema.generated.ts' },
      plugins: ['typescript-operations', 'typed-document-node'],
      // As strings, so that the browser does not download the graphql package.
      config: { ...client, documentMode: 'string' },
    },
  },
} satisfies CodegenConfig;
