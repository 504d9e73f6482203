export type { Grant } from '../../../core/access/grants/tables.ts';

export type { Presence as GrantPresence } from '../../../core/access/grants/presence.ts';
