import type { ReactNode } from 'react';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { Page } from './Page.tsx';
import { TextLink } from './text.tsx';

export function NotFoundPage(): ReactNode {
  return (
    <Page title={t(common.notFound)} subtitle={t(common.notFoundHelp)}>
      <TextLink to="/">{t(common.goHome)}</TextLink>
    </Page>
  );
}
