import type { ReactNode } from 'react';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { useOffers } from '../catalogue/offers.ts';
import { messages } from './messages.ts';

/** An owner cannot search accounts, and starts from who holds each system. */
export function MySystemsCard(): ReactNode {
  return (
    <Section title={t(messages.mine.systems)}>
      <Loaded query={useOffers(true)}>
        {(systems) => (
          <Lines empty={t(messages.mine.noSystems)}>
            {systems.map(({ id, name }) => (
              <Line key={id}>
                <TextLink to={listPath('acessos', { view: 'OPEN', systemId: id })}>{name}</TextLink>
              </Line>
            ))}
          </Lines>
        )}
      </Loaded>
    </Section>
  );
}
