import type { CodegenConfig } from '@graphql-codegen/cli';

const common = { enumsAsTypes: true, useTypeImports: true, strictScalars: true };
const client = { ...common, skipTypename: true, scalars: { Date: 'string', DateTime: 'string' } };

/** The core type behind each GraphQL type whose fields have resolvers. */
const mappers = {
  AccessDecision: '../core/requests/tables.ts#Decision',
  AccessItem: '../core/departures/tables.ts#AccessItem',
  AccessRequest: '../core/requests/tables.ts#AccessRequest',
  Account: '../core/accounts/account.ts#Account',
  Activity: '../core/audit/activity.ts#Activity',
  ApiToken: '../core/tokens/tables.ts#ApiToken',
  ArticleReport: '../core/compliance/report.ts#ArticleReport',
  AuditEvent: '../core/audit/trail.ts#AuditEvent',
  Chart: '../core/charts/counts.ts#DrawnChart',
  CheckReport: '../core/compliance/report.ts#CheckReport',
  Checkpoint: '../core/audit/signature.ts#Checkpoint',
  Contract: '../core/contracts/tables.ts#Contract',
  CsvFiles: 'object',
  Declaration: '../core/declarations/tables.ts#Declaration',
  DeclaredSystem: '../core/declarations/declare.ts#DeclaredSystem',
  DepartureNotice: '../core/departures/tables.ts#Departure',
  DriftFinding: '../core/drift/tables.ts#Finding',
  DutyConflict: '../core/duties/tables.ts#DutyConflict',
  DutyException: '../core/duties/tables.ts#DutyException',
  Engagement: '../core/contracts/tables.ts#Engagement',
  Entitlement: '../core/catalogue/tables.ts#Entitlement',
  FailedAttempt: '../core/attempts/tables.ts#FailedAttempt',
  Failure: '../core/tasks/failure.ts#Failure',
  Grant: '../core/grants/tables.ts#Grant',
  Hold: '../core/holds/hold.ts#Hold',
  Oddity: '../core/sync/oddities.ts#ListedOddity',
  PasswordEnforcement: '../core/ageing/reports.ts#Enforcement',
  PasswordPolicy: '../core/passwords/policies.ts#PasswordPolicy',
  PendingTask: '../core/operations/pending.ts#PendingTask',
  Review: '../core/reviews/tables.ts#Review',
  ReviewItem: '../core/reviews/tables.ts#ReviewItem',
  RiskAnalysis: '../core/declarations/tables.ts#RiskAnalysis',
  RoleAssignment: '../core/roles/assignments.ts#RoleAssignment',
  Roster: '../core/rosters/tables.ts#Roster',
  RosterRow: '../core/rosters/tables.ts#ComparedRow',
  SecurityQuestion: '../core/questionnaire/questions.ts#Question',
  Substitution: '../core/substitutions/tables.ts#Substitution',
  SyncRun: '../core/sync/runs.ts#SyncRun',
  System: '../core/catalogue/tables.ts#System',
  TechnicalAccount: '../core/technical/register.ts#TechnicalAccount',
  Transfer: '../core/transfers/transfers.ts#Transfer',
  Unit: '../core/units/units.ts#Unit',
  Viewer: '../core/sign-in/viewer.ts#Viewer',
};

export default {
  schema: 'graph/*/*.graphql',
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
        contextType: './context.ts#GraphContext',
        scalars: { Date: 'string', DateTime: 'Date' },
      },
    },
    'client/api/schema.generated.ts': { plugins: ['typescript'], config: client },
    'client/': {
      documents: 'client/**/*.graphql',
      preset: 'near-operation-file',
      presetConfig: { baseTypesPath: 'api/schema.generated.ts' },
      plugins: ['typescript-operations', 'typed-document-node'],
      // As strings, so that the browser does not download the graphql package.
      config: { ...client, documentMode: 'string' },
    },
  },
} satisfies CodegenConfig;
