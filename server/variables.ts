import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { CommandError } from './cli/command-error.ts';

export type Environment = Record<string, string | undefined>;

export const text = (help: string): z.ZodString =>
  z.string({ error: 'is required' }).describe(help);

export const listed = (list = ''): string[] => list.split(/[\s,]+/).filter(Boolean);

export const hasScheme = (schemes: string[], value: string): boolean =>
  URL.canParse(value) && schemes.includes(new URL(value).protocol);

export const url = (schemes: string[], help: string): z.ZodString =>
  text(help).refine((value) => hasScheme(schemes, value), {
    error: `must be an address that starts with ${schemes.map((each) => `${each}//`).join(' or ')}`,
  });

export const pem = (label: string, help: string): z.ZodString =>
  text(help).includes(`${label}-----`, { error: `must hold a ${label.toLowerCase()} in PEM` });

export function whole(min: number, max: number, fallback: number, help: string): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce
    .number(error)
    .int(error)
    .min(min, error)
    .max(max, error)
    .default(fallback)
    .describe(help);
}

export const flag = (help: string): z.ZodType<'true' | 'false'> =>
  z.enum(['true', 'false'], 'must be true or false').default('false').describe(help);

export function refuseSettings(lines: string[]): never {
  throw new CommandError(['These settings need attention:', ...new Set(lines)].join('\n  '));
}

/** From the variable, or from the file that `NAME_FILE` names. An empty one counts as unset. */
function valueOf(env: Environment, name: string): string | undefined {
  const path = env[`${name}_FILE`];
  if (!path) return env[name] || undefined;
  if (env[name]) refuseSettings([`${name} and ${name}_FILE are both set`]);
  try {
    const content = readFileSync(path);
    // As Windows saves them: a byte order mark, UTF-16 from PowerShell, and a last line break.
    const decoded = content.toString(content[0] === 0xff ? 'utf16le' : 'utf8');
    return decoded.replace(/^\uFEFF|[\r\n]+$/g, '') || undefined;
  } catch (error) {
    refuseSettings([
      `${name}_FILE names a file that cannot be read (${(error as NodeJS.ErrnoException).code})`,
    ]);
  }
}

/** Names every variable at fault, and never repeats a value. */
export function parse<Schema extends z.ZodObject>(
  schema: Schema,
  env: Environment,
): z.output<Schema> {
  const names = Object.keys(schema.shape);
  const result = schema.safeParse(
    Object.fromEntries(names.map((name) => [name, valueOf(env, `GUARITA_${name}`)])),
  );
  if (result.success) return result.data;
  refuseSettings(
    result.error.issues.map(({ path, message }) => `GUARITA_${path.join()} ${message}`),
  );
}
