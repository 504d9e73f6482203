const WHO = '{ login }';
const list = (name: string, fields: string, filter = '') =>
  `{ ${name}(perPage: 1000 ${filter}) { total items { id ${fields} } } }`;

/**
 * What an auditor asks a release when its fixture is recorded. These cover stored facts, and leave
 * out wording and offered actions, which a later release may improve.
 */
export const QUESTIONS = {
  accounts: list(
    'accounts',
    `login name dn kind status unitCode email employeeNumber maskedCpf expiresAt awaitsActivation
     groups { name } engagement { id lastDay endsAt } departure { id } holds { id }`,
  ),
  holds: list(
    'holds',
    `kind state reason note proof recordedAt appliedAt verifiedAt releasedAt placedBy ${WHO} account ${WHO}`,
  ),
  departures: list(
    'departures',
    `protocol state origin lastDay effectiveAt notifiedAt enforcedAt finalAt daysLate note
     processNumber person ${WHO} notifiedBy ${WHO} settledBy ${WHO} removed { kind name }`,
  ),
  contracts: list(
    'contracts',
    `supplier cnpj number processNumber startsOn endsOn headcount unit { code } responsible ${WHO}`,
  ),
  engagements: list('engagements', `lastDay endsAt person ${WHO} contract { id }`),
  transfers: list('transfers', `state fromUnitCode toUnitCode note person ${WHO}`),
  systems: list(
    'systems',
    `name owners ${WHO} entitlements { id level groupDns privileged defaultHours maxHours eligibleKinds }`,
  ),
  grants: list(
    'grants',
    `state origin startsAt endsAt endedAt endReason justification person ${WHO} approvedBy ${WHO}
     entitlement { id }`,
  ),
  accessRequests: list(
    'accessRequests',
    `state justification requestedAt lapsesAt person ${WHO} decisions { approved at by ${WHO} }`,
  ),
  dutyConflicts: list('dutyConflicts', 'reason first { id } second { id }'),
  driftFindings: list('driftFindings', 'kind state memberName foundAt group { dn }'),
  reviews: list('reviews', 'state lastDay deadlineAt unanswered tally { state count }'),
  roleAssignments: list('roleAssignments', `role grantedAt unit { code } account ${WHO}`),
  substitutions: list(
    'substitutions',
    `state role firstDay lastDay holder ${WHO} substitute ${WHO}`,
  ),
  passwordPolicies: list('passwordPolicies', 'figures { minLength history maxAgeDays }'),
  failedAttempts: list('failedAttempts', `at source address account ${WHO}`),
  technicalAccounts: list('technicalAccounts', `purpose addresses responsible ${WHO}`),
  declaredSystems: list(
    'declaredSystems',
    'declaration { authentication storage declaredAt } risks { id state }',
  ),
  apiTokens: list('apiTokens', `name scopes expiresAt createdBy ${WHO}`),
  units: list('units', 'code name parentCode timeZone'),
  auditEvents: list('auditEvents', `at action outcome hash actor ${WHO} subject ${WHO}`),
};
