import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { useAction } from '../../platform/api/actions.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { request } from '../../platform/api/request.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { DownloadButton } from '../../platform/ui/DownloadButton.tsx';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { Printable, PrintButton } from '../../platform/ui/PrintableSheet.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { CheckLine, StateChip } from './CheckLine.tsx';
import {
  ComplianceCsvDocument,
  ComplianceDocument,
  type ComplianceQuery,
} from './compliance.generated.ts';
import { messages, stateNames } from './messages.ts';

type Report = ComplianceQuery['compliance'];

const failingIn = ({ articles }: Report) => articles.filter(({ state }) => state === 'FAILS');
const titleOf = ({ number, title }: Report['articles'][number]): string =>
  `${t(messages.article, { number })} · ${title}`;

function Verdict({ report }: { report: Report }): ReactNode {
  const count = failingIn(report).length;
  const tally = Object.entries(stateNames).map(
    ([state, name]) =>
      `${t(name)}: ${report.articles.filter((each) => each.state === state).length}`,
  );
  return (
    <StatusBanner
      tone={count > 0 ? 'caution' : 'neutral'}
      title={count > 0 ? t(messages.failing, { count }) : t(messages.noneFailing)}
    >
      <div>{tally.join(' · ')}</div>
      {report.measuredAt && t(messages.measuredAt, { at: formatInstant(report.measuredAt) })}
    </StatusBanner>
  );
}

export function CompliancePage(): ReactNode {
  const query = useApiQuery(
    ComplianceDocument,
    {},
    { pollWhile: ({ compliance }) => compliance.measuring },
  );
  const measure = useAction('measureCompliance');
  const actions = (
    <>
      <Button
        variant="contained"
        loading={measure.isPending || query.data?.compliance.measuring}
        onClick={() => measure.mutate({})}
      >
        {t(messages.measure)}
      </Button>
      <PrintButton />
      <DownloadButton file={async () => (await request(ComplianceCsvDocument, {})).csv.file}>
        {t(common.csv)}
      </DownloadButton>
    </>
  );
  return (
    <Printable>
      <Page title={t(messages.title)} subtitle={t(messages.intro)} actions={actions}>
        {measure.error && <Alert severity="error">{measure.error.message}</Alert>}
        <Loaded query={query}>
          {({ compliance }) => (
            <>
              <Verdict report={compliance} />
              {compliance.articles.map((article) => (
                <Section
                  key={article.number}
                  title={titleOf(article)}
                  actions={article.checks.length > 1 && <StateChip state={article.state} />}
                >
                  <Lines>
                    {article.checks.map((check) => (
                      <CheckLine key={check.id} check={check} />
                    ))}
                  </Lines>
                </Section>
              ))}
            </>
          )}
        </Loaded>
      </Page>
    </Printable>
  );
}

export function ComplianceCard(): ReactNode {
  return (
    <Section title={t(messages.waiting)}>
      <Loaded query={useApiQuery(ComplianceDocument, {})}>
        {({ compliance }) => (
          <Lines empty={t(messages.noneFailing)}>
            {failingIn(compliance).map((article) => (
              <Line key={article.number}>{titleOf(article)}</Line>
            ))}
          </Lines>
        )}
      </Loaded>
      <TextLink to="/conformidade">{t(messages.open)}</TextLink>
    </Section>
  );
}
