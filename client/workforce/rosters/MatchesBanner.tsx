import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { checkedIds, ChecklistInput } from '../../platform/forms/ChecklistInput.tsx';
import type { Choice } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { messages } from './messages.ts';
import {
  RosterQuestionsDocument,
  type RosterDetailsFragment,
  type RosterQuestionsQuery,
} from './rosters.generated.ts';

const words = messages.matches;

type Asked = RosterQuestionsQuery['rosterRows']['items'][number];

interface Props {
  roster: RosterDetailsFragment;
}

function lineOf({ line, name, sheetName, maskedCpf }: Asked): string {
  return t(words.line, { line: String(line), name: sheetName ?? name ?? '', cpf: maskedCpf ?? '' });
}

/** One choice for each account that a row offers. Its id is the row's position and the account's id. */
function pairsOf(rows: Asked[]): Choice[] {
  return rows.flatMap((row) =>
    row.candidates.map((account) => ({
      id: `${row.position}:${account.id}`,
      label: lineOf(row),
      detail: t(words.account, {
        account: [nameAndLogin(account), account.email, account.unitCode]
          .filter(Boolean)
          .join(' · '),
      }),
    })),
  );
}

function Checklists({ rows }: { rows: Asked[] }): ReactNode {
  const unknown = rows.filter(({ question }) => question === 'ACCOUNT');
  const lists = [
    ['NAME', pairsOf(rows.filter(({ question }) => question === 'NAME'))],
    ['ACCOUNT', pairsOf(unknown)],
    ['others', unknown.map((row) => ({ id: `${row.position}`, label: lineOf(row) }))],
  ] as const;
  return lists.map(
    ([name, choices]) =>
      choices.length > 0 && (
        <ChecklistInput key={name} name={name} label={t(words[name])} choices={choices} />
      ),
  );
}

function MatchDialog({
  roster: { id, fingerprint },
  onClose,
}: Props & { onClose: () => void }): ReactNode {
  const query = useApiQuery(RosterQuestionsDocument, { id });
  return (
    <ActionDialog
      title={t(words.action)}
      action="matchRosterRows"
      defaults={{ NAME: '', ACCOUNT: '', others: '' }}
      variables={(lists) => ({
        id,
        fingerprint,
        matches: Object.values(lists)
          .flatMap(checkedIds)
          .map((choice) => {
            const [position, accountId] = choice.split(':');
            return { position: Number(position), accountId };
          }),
      })}
      consequences={[t(words.compares), t(words.records)]}
      submitLabel={t(words.submit)}
      onClose={onClose}
    >
      <Loaded query={query}>{({ rosterRows }) => <Checklists rows={rosterRows.items} />}</Loaded>
    </ActionDialog>
  );
}

/** The rows that ask who someone is. */
export function MatchesBanner({ roster }: Props): ReactNode {
  const { id, fingerprint, rowsAsked, rowsAnswered } = roster;
  if (rowsAsked + rowsAnswered === 0) return null;
  return (
    <StatusBanner
      key={fingerprint}
      tone={rowsAsked > 0 ? 'caution' : 'neutral'}
      title={t(words.title)}
    >
      <div>
        {rowsAsked > 0 && t(words.asked, { count: rowsAsked })}{' '}
        {rowsAnswered > 0 && t(words.answered, { count: rowsAnswered })}
      </div>
      <Row>
        {rowsAsked > 0 && (
          <DialogButton
            variant="outlined"
            dialog={(close) => <MatchDialog roster={roster} onClose={close} />}
          >
            {t(words.action)}
          </DialogButton>
        )}
        {rowsAnswered > 0 && (
          <DialogButton
            dialog={(close) => (
              <ActionDialog
                title={t(words.undo)}
                action="matchRosterRows"
                defaults={{}}
                variables={() => ({ id, fingerprint, matches: [], startOver: true })}
                consequences={[t(words.compares)]}
                submitLabel={t(words.undo)}
                onClose={close}
              />
            )}
          >
            {t(words.undo)}
          </DialogButton>
        )}
      </Row>
    </StatusBanner>
  );
}
