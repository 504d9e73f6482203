import Edit from '@mui/icons-material/Edit';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { CorrectNameDialog } from './CorrectNameDialog.tsx';
import { messages } from './messages.ts';

export default {
  accountActions: [
    { action: 'CORRECT_NAME', label: messages.name.action, Icon: Edit, Dialog: CorrectNameDialog },
  ],
} satisfies ConsoleFeature;
