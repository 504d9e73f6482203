import type { ReactNode } from 'react';
import type { Person } from '../../platform/api/schema.generated.ts';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { accountPath } from './naming.ts';

/** A person's name, leading to their page for whoever may open it, with the login below. */
export function AccountLink({ account }: { account: Person }): ReactNode {
  const can = useCan();
  const { name, login } = account;
  return (
    <>
      {can('account:read') ? <TextLink to={accountPath(account)}>{name}</TextLink> : name}
      <Hint>{login}</Hint>
    </>
  );
}
