import { startHttp } from '../http/app.ts';
import { openServices } from '../services.ts';
import { readSettings } from '../settings.ts';
import { CommandError } from './command-error.ts';
import { untilStopped } from './until-stopped.ts';

export function serve(): Promise<void> {
  const settings = readSettings(process.env);
  const { host, port } = settings.http;
  return untilStopped(async (defer) => {
    const services = await openServices(settings);
    defer(services.close);
    defer(
      await startHttp(services, settings).catch((error: NodeJS.ErrnoException) => {
        if (error.code?.startsWith('ERR_OSSL')) {
          throw new CommandError(
            `GUARITA_TLS_CERT and GUARITA_TLS_KEY cannot be used: ${error.message}`,
          );
        }
        if (error.syscall !== 'listen') throw error;
        throw new CommandError(
          `Cannot listen on ${host}:${port} (${error.code}). Set GUARITA_HOST or GUARITA_PORT.`,
        );
      }),
    );
    services.log.info(`Listening on ${settings.http.tls ? 'https' : 'http'}://${host}:${port}`);
  });
}
