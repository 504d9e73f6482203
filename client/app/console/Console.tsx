import type { ComponentType, ReactNode } from 'react';
import {
  AdminUI,
  CoreAdminContext,
  CustomRoutes,
  memoryStore,
  Resource,
  useDataProvider,
  type DataProvider,
} from 'react-admin';
import { Route } from 'react-router';
import { ActionsContext, type Actions } from '../../platform/api/actions.ts';
import { queryClient } from '../../platform/api/query-client.ts';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { FeaturesContext } from '../../platform/slots/console-feature.ts';
import { Spinner } from '../../platform/ui/Loaded.tsx';
import { NotFoundPage } from '../../platform/ui/NotFoundPage.tsx';
import { Page } from '../../platform/ui/Page.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { useCan, type Permission } from '../../platform/viewer/viewer.ts';
import { HomePage } from '../home/HomePage.tsx';
import { CrashPage } from '../portal/CrashPage.tsx';
import { createAuthProvider } from './auth-provider.ts';
import { ConsoleLayout } from './ConsoleLayout.tsx';
import { createDataProvider } from './data-provider.ts';
import { features } from './features.ts';
import { i18nProvider } from './i18n-provider.ts';
import { messages } from './messages.ts';

const resources = features.flatMap((feature) => feature.resources ?? []);
const routes = features.flatMap((feature) => feature.routes ?? []);

const providers = {
  authProvider: createAuthProvider(resources),
  dataProvider: createDataProvider(features),
  i18nProvider,
  queryClient,
  // Searches name people, so they are not left in the browser's storage.
  store: memoryStore(),
};

function DeniedPage(): ReactNode {
  return (
    <Page title={t(messages.denied)} subtitle={t(messages.deniedHelp)}>
      <TextLink to="/">{t(common.goHome)}</TextLink>
    </Page>
  );
}

function Guard(props: { permission: Permission; Component: ComponentType }): ReactNode {
  const can = useCan();
  return can(props.permission) ? <props.Component /> : <DeniedPage />;
}

function ProviderActions({ children }: { children: ReactNode }): ReactNode {
  return (
    <ActionsContext value={useDataProvider<DataProvider & Actions>()}>{children}</ActionsContext>
  );
}

export default function Console(): ReactNode {
  return (
    <FeaturesContext value={features}>
      <CoreAdminContext {...providers}>
        <ProviderActions>
          <AdminUI
            disableTelemetry
            layout={ConsoleLayout}
            dashboard={HomePage}
            loading={Spinner}
            catchAll={NotFoundPage}
            accessDenied={DeniedPage}
            error={CrashPage}
            loginPage={false}
          >
            {resources.map(({ name, permission, List, show }) => (
              <Resource key={name} name={name}>
                <Route index element={<Guard permission={permission} Component={List} />} />
                {show && (
                  <Route
                    path=":id"
                    element={<Guard permission={permission} Component={show.Component} />}
                  />
                )}
                <Route path="*" element={<NotFoundPage />} />
              </Resource>
            ))}
            <CustomRoutes>
              {routes.map(({ path, ...page }) => (
                <Route key={path} path={path} element={<Guard {...page} />} />
              ))}
            </CustomRoutes>
          </AdminUI>
        </ProviderActions>
      </CoreAdminContext>
    </FeaturesContext>
  );
}
