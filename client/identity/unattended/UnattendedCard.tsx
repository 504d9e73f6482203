import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Line } from '../../platform/ui/Lines.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { roleNames } from '../roles/messages.ts';
import { messages } from './messages.ts';
import { UnattendedWorkDocument } from './unattended.generated.ts';

export function UnattendedCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.title)}
      query={useApiQuery(UnattendedWorkDocument, {})}
      empty={t(messages.empty)}
    >
      {({ key, label, title, role, fallsTo, path }) => {
        const decides = fallsTo === 'SECURITY';
        return (
          <Line
            key={`${key} ${fallsTo}`}
            detail={t(decides ? messages.SECURITY : messages.ADMIN, {
              what: label,
              role: t(roleNames[role]),
            })}
          >
            <TextLink to={decides ? path : '/papeis'}>{title}</TextLink>
          </Line>
        );
      }}
    </WaitingCard>
  );
}
