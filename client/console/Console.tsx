import type { ComponentType, ReactNode } from 'react';
import { AdminUI, CoreAdminContext, CustomRoutes, memoryStore, Resource } from 'react-admin';
import { Route } from 'react-router';
import { queryClient } from '../api/query-client.ts';
import { HomePage } from '../home/HomePage.tsx';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { CrashPage } from '../portal/CrashPage.tsx';
import { type Permission, useCan } from '../sign-in/viewer.ts';
import { Spinner } from '../ui/Loaded.tsx';
import { NotFoundPage } from '../ui/NotFoundPage.tsx';
import { Page } from '../ui/Page.tsx';
import { TextLink } from '../ui/text.tsx';
import { createAuthProvider } from './auth-provider.ts';
import { ConsoleLayout } from './ConsoleLayout.tsx';
import { createDataProvider } from './data-provider.ts';
import { FeaturesContext } from './feature.ts';
import { features } from './features.ts';
import { i18nProvider } from './i18n-provider.ts';
import { messages } from './messages.ts';

const resources = features.flatMap((feature) => feature.resources ?? []);
const routes = features.flatMap((feature) => feature.routes ?? []);

const providers = {
  authProvider: createAuthProvider(resources),
  dataProvider: createDataProvider(resources),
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

export default function Console(): ReactNode {
  return (
    <FeaturesContext value={features}>
      <CoreAdminContext {...providers}>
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
          {resources.map(({ name, permission, List }) => (
            <Resource key={name} name={name}>
              <Route index element={<Guard permission={permission} Component={List} />} />
              <Route path="*" element={<NotFoundPage />} />
            </Resource>
          ))}
          <CustomRoutes>
            {routes.map(({ path, ...page }) => (
              <Route key={path} path={path} element={<Guard {...page} />} />
            ))}
          </CustomRoutes>
        </AdminUI>
      </CoreAdminContext>
    </FeaturesContext>
  );
}
