export type {
  Decision as AccessDecision,
  AccessRequest,
} from '../../../core/access/requests/tables.ts';
