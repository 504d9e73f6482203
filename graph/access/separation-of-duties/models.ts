export type {
  DutyConflict,
  DutyException,
} from '../../../core/access/separation-of-duties/tables.ts';
