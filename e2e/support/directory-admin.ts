import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Attribute, BerWriter, Change, Client } from 'ldapts';
import { InvalidCredentialsError, NoSuchObjectError } from 'ldapts';
import { hashPassword } from '../../server/sandbox/ldif.ts';
import {
  startOpenLdap,
  type OpenLdap,
  type OpenLdapOptions,
} from '../../server/sandbox/openldap.ts';

type Values = string | string[] | Buffer;

export interface NewPerson {
  login?: string;
  name?: string;
  unit?: string | null;
  kind?: string | null;
  email?: string | null;
  cpf?: string;
  employeeNumber?: string;
  password?: string;
  dn?: string;
  /** Further attributes, which win over the fields above. */
  attributes?: Record<string, Values>;
}

export interface Person {
  dn: string;
  login: string;
  name: string;
  email: string | null;
  password: string;
  entryId: string;
}

export interface NewGroup {
  name: string;
  kind?: keyof typeof MEMBER_ATTRIBUTE;
  /** DNs, or logins for a `posixGroup`. */
  members: string[];
}

export type DirectoryAdmin = ReturnType<typeof directoryAdmin>;

const MEMBER_ATTRIBUTE = {
  groupOfNames: 'member',
  groupOfUniqueNames: 'uniqueMember',
  posixGroup: 'memberUid',
};
/** A phrase, so that it meets Art. 11 even where the random part is a phone number or a sequence. */
export const initialPassword = (hex = randomBytes(6).toString('hex')) =>
  `Inicial-de-ensaio-${hex}-7`;

const PASSWORD_MODIFY = '1.3.6.1.4.1.4203.1.11.1';
const FAILURES_TO_LOCK = 5;

/**
 * The tests' "other tool": the root DN, through a library that Guarita does not use. Each call has
 * its own connection, so a restart of slapd does not matter.
 */
export function directoryAdmin(ldap: Omit<OpenLdap, 'secureUrl'>) {
  const clients = new Set<Client>();

  async function as<T>(dn: string, password: string, work: (client: Client) => Promise<T>) {
    const { ca } = ldap.settings;
    const client = new Client({
      url: ldap.url,
      ...(ca && { tlsOptions: { ca } }),
      timeout: 10_000,
      connectTimeout: 10_000,
    });
    clients.add(client);
    try {
      await client.bind(dn, password);
      return await work(client);
    } finally {
      clients.delete(client);
      await client.unbind();
    }
  }

  const asRoot = <T>(work: (client: Client) => Promise<T>) =>
    as(ldap.adminDn, ldap.adminPassword, work);

  const add = (dn: string, attributes: Record<string, Values | null | undefined>) => {
    const given = Object.entries(attributes).flatMap(([type, values]) =>
      values?.length ? [new Attribute({ type, values: [values].flat() })] : [],
    );
    return asRoot((client) => client.add(dn, given));
  };

  const modify = (operation: Change['operation']) => (dn: string, type: string, values: Values) => {
    const modification = new Attribute({ type, values: [values].flat() });
    return asRoot((client) => client.modify(dn, new Change({ operation, modification })));
  };

  async function read(dn: string, attribute: string): Promise<string[]> {
    const { searchEntries } = await asRoot((client) =>
      client.search(dn, { scope: 'base', attributes: [attribute] }),
    );
    const { dn: _dn, ...attributes } = searchEntries[0] ?? { dn };
    return Object.values(attributes).flat().map(String);
  }

  const binds = (dn: string, password: string) =>
    succeeds(
      as(dn, password, async () => {}),
      InvalidCredentialsError,
    );

  return {
    add,
    read,
    async dnsUnder(dn: string): Promise<string[]> {
      const found = await asRoot((client) =>
        client.search(dn, { scope: 'sub', attributes: ['1.1'], paged: true }),
      );
      return found.searchEntries.map((entry) => entry.dn);
    },
    binds,
    exists: (dn: string) => succeeds(read(dn, 'objectClass'), NoSuchObjectError),
    replace: modify('replace'),
    addValue: modify('add'),
    removeValue: modify('delete'),
    move: (dn: string, newDn: string) => asRoot((client) => client.modifyDN(dn, newDn)),
    remove: (dn: string) => asRoot((client) => client.del(dn)),

    async addPerson(person: NewPerson = {}): Promise<Person> {
      const tag = randomBytes(4).toString('hex');
      const {
        login = `pessoa.${tag}`,
        name = `Pessoa Fictícia ${tag}`,
        email = `${login.replace(/[^\w.-]/g, '')}@guarita.example`,
        password = initialPassword(),
        dn = `uid=${escapeRdn(login)},${ldap.settings.peopleDn}`,
        unit = 'PR-SP',
        kind = 'servidor',
      } = person;
      await add(dn, {
        objectClass: ['inetOrgPerson', 'brPerson'],
        uid: login,
        cn: name,
        sn: name.trim().split(' ').at(-1),
        mail: email,
        ou: unit,
        employeeType: kind,
        employeeNumber: person.employeeNumber,
        brPersonCPF: person.cpf,
        userPassword: hashPassword(password),
        ...person.attributes,
      });
      const [entryId = ''] = await read(dn, 'entryUUID');
      return { dn, login, name, email, password, entryId };
    },

    async addGroup({ name, kind = 'groupOfNames', members }: NewGroup): Promise<{ dn: string }> {
      const dn = `cn=${escapeRdn(name)},${ldap.settings.groupsDn}`;
      const isPosix = kind === 'posixGroup';
      await add(dn, {
        objectClass: kind,
        cn: name,
        gidNumber: isPosix ? String(10_000 + randomBytes(3).readUIntBE(0, 3)) : null,
        // The other two classes must have a member, and the empty DN is nobody.
        [MEMBER_ATTRIBUTE[kind]]: members.length > 0 || isPosix ? members : [''],
      });
      return { dn };
    },

    async setPassword(dn: string, password: string): Promise<void> {
      const request = new BerWriter();
      request.startSequence();
      request.writeString(dn, 0x80);
      request.writeString(password, 0x82);
      request.endSequence();
      await asRoot((client) => client.exop(PASSWORD_MODIFY, request.buffer));
    },

    async lockOut(dn: string): Promise<void> {
      for (let attempt = 0; attempt < FAILURES_TO_LOCK; attempt++) await binds(dn, 'senha-errada');
    },

    async close(): Promise<void> {
      await Promise.all([...clients].map((client) => client.unbind()));
    },
  };
}

/** A slapd of its own, for a test file that needs no other part of Guarita. */
export async function scratchDirectory(options: Omit<OpenLdapOptions, 'dataDir'> = {}) {
  const dataDir = await mkdtemp(join(tmpdir(), 'guarita-ldap-'));
  const ldap = await startOpenLdap({ dataDir, durable: false, ...options });
  async function discard(): Promise<void> {
    await ldap.stop();
    await rm(dataDir, { recursive: true, force: true });
  }
  return { ldap, admin: directoryAdmin(ldap), discard };
}

/** False for the one expected refusal. Any other failure, such as a stopped server, is thrown. */
async function succeeds(call: Promise<unknown>, refusal: new () => Error): Promise<boolean> {
  try {
    await call;
    return true;
  } catch (error) {
    if (error instanceof refusal) return false;
    throw error;
  }
}

function escapeRdn(value: string): string {
  return value.replace(/^[ #]| $|["+,;<=>\\]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)}`);
}
