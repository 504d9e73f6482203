import { text } from 'node:stream/consumers';
import { fold } from '../../../core/platform/common/text.ts';
import type { ListRequest } from '../../../core/platform/database/page.ts';
import { exportList, type Exportable } from '../../../core/platform/spreadsheets/export.ts';
import type { Download } from '../../resolvers.generated.ts';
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
    const file = await exportList(context, list, filter, context.language);
    return { name, base64: context.attach?.(file) ?? (await text(file.base64())) };
  };
}
