import { listUnattended } from '../../../core/identity/unattended/work.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: { unattendedWork: (_, request, context) => listUnattended(context, request) },
  Unattended: { label: ({ label }, _, { language }) => label[language] },
};
