export type { Viewer } from '../../../core/credentials/sign-in/viewer.ts';
