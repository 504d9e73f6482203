import {
  Box,
  Button,
  Checkbox,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
} from '@mui/material';
import { type ReactNode, useState } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { ReviewDecision } from '../../platform/api/schema.generated.ts';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Row } from '../../platform/ui/Page.tsx';
import { stackedOnPhone } from '../../platform/ui/stacked.ts';
import type { Answer } from './DecideDialog.tsx';
import { GrantCells, Outcome } from './ItemCells.tsx';
import { decisionNames, messages } from './messages.ts';
import type { ReviewRowFragment as Item } from './reviews.generated.ts';

interface Props {
  items: Item[];
  onAnswer: (answer: Answer) => void;
}

const words = messages.items;
const HEADERS = [words.person, common.unit, words.access, words.origin, words.end, common.state];
const DECISIONS: ReviewDecision[] = ['KEEP', 'REVOKE'];

const colorOf = (decision: ReviewDecision): 'error' | 'primary' =>
  decision === 'REVOKE' ? 'error' : 'primary';
const nameOf = ({ grant }: Item): string =>
  `${nameAndLogin(grant.person)}, ${grant.entitlement.name}`;

export function ItemTable({ items, onAnswer }: Props): ReactNode {
  const [checkedIds, setCheckedIds] = useState<string[]>([]);
  const open = items.filter(({ canDecide }) => canDecide);
  const checked = open.filter(({ id }) => checkedIds.includes(id));
  const check = (these: Item[]): void => setCheckedIds(these.map(({ id }) => id));

  const box = (item: Item): ReactNode => (
    <Checkbox
      size="small"
      checked={checked.includes(item)}
      slotProps={{ input: { 'aria-label': t(words.check, { item: nameOf(item) }) } }}
      onChange={(_, on) =>
        check(on ? [...checked, item] : checked.filter((other) => other !== item))
      }
    />
  );
  const buttons = (item: Item): ReactNode =>
    DECISIONS.map((decision) => (
      <Button
        key={decision}
        size="small"
        color={colorOf(decision)}
        aria-label={`${t(decisionNames[decision])}: ${nameOf(item)}`}
        onClick={() => onAnswer({ decision, items: [item] })}
      >
        {t(decisionNames[decision])}
      </Button>
    ));

  return (
    <>
      {open.length > 0 && (
        <Row>
          {DECISIONS.map((decision) => (
            <Button
              key={decision}
              variant="outlined"
              color={colorOf(decision)}
              disabled={checked.length === 0}
              onClick={() => onAnswer({ decision, items: checked })}
            >
              {t(words.checked, { action: t(decisionNames[decision]), count: checked.length })}
            </Button>
          ))}
        </Row>
      )}
      <Box
        role="group"
        aria-label={t(words.title)}
        tabIndex={0}
        sx={[{ overflowX: 'auto' }, stackedOnPhone]}
      >
        <Table size="small" sx={{ minWidth: 860 }}>
          <TableHead>
            <TableRow>
              {open.length > 0 && (
                <TableCell padding="checkbox">
                  <Checkbox
                    size="small"
                    checked={checked.length === open.length}
                    slotProps={{ input: { 'aria-label': t(words.checkPage) } }}
                    onChange={(_, on) => check(on ? open : [])}
                  />
                </TableCell>
              )}
              {HEADERS.map((header) => (
                <TableCell key={header.en}>{t(header)}</TableCell>
              ))}
            </TableRow>
          </TableHead>
          <TableBody>
            {items.map((item) => (
              <TableRow key={item.id}>
                {open.length > 0 && (
                  <TableCell padding="checkbox">{item.canDecide && box(item)}</TableCell>
                )}
                <GrantCells item={item} />
                <TableCell sx={{ whiteSpace: item.canDecide ? 'nowrap' : undefined }}>
                  {item.canDecide ? buttons(item) : <Outcome item={item} />}
                </TableCell>
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </Box>
    </>
  );
}
