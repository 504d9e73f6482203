import type { ReactNode } from 'react';
import { useListContext } from 'react-admin';
import { request } from '../api/request.ts';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { useContributions } from '../slots/console-feature.ts';
import { DownloadButton } from '../ui/DownloadButton.tsx';

/** The list as it is filtered now, if its resource offers a file. */
export function CsvButton(): ReactNode {
  const { resource, filterValues, total } = useListContext();
  const { csv, toFilter } =
    useContributions('resources').find(({ name }) => name === resource) ?? {};
  if (!csv || !total) return null;
  const filter = toFilter?.(filterValues) ?? filterValues;
  return (
    <DownloadButton file={async () => (await request(csv, { filter })).csv.file}>
      {t(common.csv)}
    </DownloadButton>
  );
}
