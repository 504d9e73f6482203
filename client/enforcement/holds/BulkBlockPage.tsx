import { Button, TextField } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { ActionForm } from '../../platform/forms/ActionForm.tsx';
import { verbatim } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Columns, Page, Row, Section } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { blockDefaults, BlockInputs } from './BlockDialog.tsx';
import { BulkReceipts } from './BulkReceipts.tsx';
import { BlockPreviewDocument, type BlockPreviewQuery } from './holds.generated.ts';
import { messages } from './messages.ts';
import { StopWarning } from './StopWarning.tsx';

const { bulk } = messages;

interface ConfirmationProps {
  lines: BlockPreviewQuery['blockPreview'];
  onBlocked: (holdIds: string[]) => void;
}

/** Lists exactly whom the button blocks, and who is left out and why. */
function Confirmation({ lines, onBlocked }: ConfirmationProps): ReactNode {
  const accounts = lines.flatMap(({ account }) => account ?? []);
  const refused = lines.filter(({ account }) => !account);
  const accountIds = accounts.map(({ id }) => id);
  const count = accounts.length;
  return (
    <>
      {refused.length > 0 && (
        <StatusBanner tone="caution" title={t(bulk.leftOut, { count: refused.length })}>
          {refused.map(({ login, problem }) => (
            <div key={login}>
              <b>{login}</b>: {problem}
            </div>
          ))}
        </StatusBanner>
      )}
      {count > 0 && (
        <Columns>
          <Section title={t(bulk.willBlock, { count })}>
            <Lines>
              {accounts.map((account) => (
                <Line key={account.id} detail={account.login} end={account.unitCode}>
                  {account.name}
                  <StopWarning account={account} />
                </Line>
              ))}
            </Lines>
          </Section>
          <Section>
            <ActionForm
              danger
              action="reportCompromises"
              defaults={blockDefaults}
              variables={({ reason, note }) => ({ accountIds, reason, note: note || null })}
              submitLabel={t(bulk.submit, { count })}
              onDone={({ holds }) => onBlocked(holds.map(({ id }) => id))}
            >
              <BlockInputs accountIds={accountIds} />
            </ActionForm>
          </Section>
        </Columns>
      )}
    </>
  );
}

export function BulkBlockPage(): ReactNode {
  const [text, setText] = useState('');
  const [checked, setChecked] = useState(false);
  const [holdIds, setHoldIds] = useState<string[]>();
  const logins = [...new Set(text.toLowerCase().match(/[^\s,;]+/g))];
  const preview = useApiQuery(BlockPreviewDocument, { logins }, { enabled: checked && !holdIds });

  if (holdIds) return <BulkReceipts ids={holdIds} />;
  return (
    <Page title={t(bulk.title)} subtitle={t(bulk.intro)}>
      <Section>
        <TextField
          label={t(bulk.logins)}
          helperText={t(bulk.loginsHelp)}
          multiline
          autoFocus
          rows={5}
          slotProps={verbatim}
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            setChecked(false);
          }}
        />
        <Row>
          <Button
            variant="contained"
            disabled={checked || logins.length === 0}
            onClick={() => setChecked(true)}
          >
            {t(bulk.check)}
          </Button>
        </Row>
      </Section>
      {checked && (
        <Loaded query={preview}>
          {({ blockPreview }) => <Confirmation lines={blockPreview} onBlocked={setHoldIds} />}
        </Loaded>
      )}
    </Page>
  );
}
