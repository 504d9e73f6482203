export type { Question as SecurityQuestion } from '../../../core/credentials/questionnaire/questions.ts';
