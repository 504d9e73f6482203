import { fold } from '../../../core/platform/common/text.ts';
import type { ListRequest } from '../../../core/platform/database/page.ts';
import { exportList, type Exportable } from '../../../core/platform/spreadsheets/export.ts';
import type { Download } from '../../resolvers.generated.ts';
import { download } from '../common/download.ts';
import type { GraphContext } from '../context.ts';

type CsvResolver<Filter> = (
  parent: unknown,
  request: ListRequest<Filter>,
  context: GraphContext,
) => Promise<Download>;

/** Resolves a field of `CsvFiles`. The file is named after the list, in the caller's language. */
export function csvOf<Row, Filter>(list: Exportable<Row, Filter>): CsvResolver<Filter> {
  return async (_, { filter }, context) => {
    const name = `${fold(context.say(list.title)).replaceAll(' ', '-')}.csv`;
    return download(name, await exportList(context, list, filter, context.language));
  };
}
