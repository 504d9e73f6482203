import type { ComponentProps, ReactNode } from 'react';
import { ApiError } from '../api/request.ts';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { Loaded } from './Loaded.tsx';
import { NotFoundPage } from './NotFoundPage.tsx';
import { Page } from './Page.tsx';

/** Errors that trying again cannot cure. */
const FINAL = ['NOT_FOUND', 'FORBIDDEN'];

/** `Loaded` for a page whose title comes with its record, so that a failure is a page too. */
export function LoadedPage<Result>(props: ComponentProps<typeof Loaded<Result>>): ReactNode {
  const { error, data } = props.query;
  if (!error || data !== undefined) return <Loaded {...props} />;
  if (error instanceof ApiError && FINAL.includes(error.code)) return <NotFoundPage />;
  return (
    <Page title={t(common.notOpened)}>
      <Loaded {...props} />
    </Page>
  );
}
