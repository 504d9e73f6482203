export type { Unattended } from '../../../core/identity/unattended/work.ts';
