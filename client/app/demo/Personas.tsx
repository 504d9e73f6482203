import ChevronRight from '@mui/icons-material/ChevronRight';
import { Alert, List, ListItem, ListItemButton, ListItemText } from '@mui/material';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { roleNames, roleSummaries } from '../../identity/roles/messages.ts';
import { fetchJson } from '../../platform/api/request.ts';
import type { Role } from '../../platform/api/schema.generated.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { personasQuery } from './demo.ts';
import { messages } from './messages.ts';

async function signInAs(role: Role | null): Promise<void> {
  const { message } = await fetchJson<{ message?: string }>('/demo/sign-in', { role });
  if (message) throw new Error(message);
}

export function Personas(): ReactNode {
  const query = useQuery(personasQuery);
  const signIn = useMutation({ mutationFn: signInAs });
  return (
    <Section title={t(messages.personas)}>
      {signIn.error && <Alert severity="error">{signIn.error.message}</Alert>}
      <Loaded query={query}>
        {(personas) => (
          <List dense disablePadding sx={{ mx: -1 }}>
            {personas.map(({ role, unitCode }) => (
              <ListItem key={role ?? 'none'} disablePadding>
                <ListItemButton
                  disabled={signIn.isPending}
                  sx={{ px: 1, borderRadius: 1 }}
                  onClick={() => signIn.mutate(role)}
                >
                  <ListItemText
                    primary={[t(role ? roleNames[role] : messages.noRole), unitCode]
                      .filter(Boolean)
                      .join(' · ')}
                    secondary={t(role ? roleSummaries[role] : messages.noRoleSummary)}
                    slotProps={{ primary: { color: 'primary', fontWeight: 650 } }}
                  />
                  <ChevronRight color="action" />
                </ListItemButton>
              </ListItem>
            ))}
          </List>
        )}
      </Loaded>
    </Section>
  );
}
