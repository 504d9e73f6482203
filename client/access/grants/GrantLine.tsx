import type { ReactNode } from 'react';
import { Line } from '../../platform/ui/Lines.tsx';
import { RenewButton } from '../requests/buttons.tsx';
import { RequestLink } from '../requests/RequestLine.tsx';
import { EndGrantButton } from './EndGrantButton.tsx';
import { termGranted } from './grant.ts';
import { GrantChip } from './GrantChip.tsx';
import type { GrantSummaryFragment } from './grants.generated.ts';

export function GrantLine({
  grant,
  renewable,
}: {
  grant: GrantSummaryFragment;
  renewable: boolean;
}): ReactNode {
  const end = (
    <>
      <GrantChip grant={grant} />
      {renewable && <RenewButton grant={grant} />}
      <EndGrantButton grant={grant} />
    </>
  );
  return (
    <Line detail={termGranted(grant)} end={end}>
      <RequestLink id={grant.requestId}>{grant.entitlement.name}</RequestLink>
    </Line>
  );
}
