import type { Entry, Table } from './entry.js';
import { CLASS, each, FILE, FLAG, form, INT, LONG, type Reading, unless } from './value-formats.js';

const makes = (...types: string[]): Reading =>
  form(
    new RegExp(`^(?:${types.join('|').replaceAll('.', '\\.')})$`),
    'type that this factory makes',
    `write ${types[0]}`,
  );
const USERS: Reading = makes('org.apache.catalina.UserDatabase');
const FACTORY: Entry = { kinds: 'ObjectFactory' };
const POOL_FLAGS: string = `
  accessToUnderlyingConnectionAllowed defaultAutoCommit defaultReadOnly logAbandoned rollbackOnReturn testOnBorrow
  testOnReturn testWhileIdle`;

/** What makes the object of a `<Resource>`. Each reads the attributes of that element, as the object is first asked for. */
export const FACTORIES: Table = {
  'catalina.users.DataSourceUserDatabaseFactory': { ...FACTORY, reads: { type: USERS, readonly: FLAG } },
  'catalina.users.MemoryUserDatabaseFactory': {
    ...FACTORY,
    // One that may write makes its file. Many keep the stock entry and have no users, and Tomcat runs.
    reads: {
      type: USERS,
      pathname: unless({ ...FILE, tolerates: 'conf/tomcat-users.xml' }, { readonly: /^(?!true$)./i }),
      readonly: FLAG,
      watchSource: FLAG,
    },
  },
  'naming.factory.BeanFactory': FACTORY,
  'naming.factory.DataSourceLinkFactory': FACTORY,
  'naming.factory.EjbFactory': FACTORY,
  'naming.factory.LookupFactory': FACTORY,
  'naming.factory.MailSessionFactory': { ...FACTORY, reads: { type: { ...CLASS, isIgnored: false } } },
  'naming.factory.OpenEjbFactory': FACTORY,
  'naming.factory.ResourceEnvFactory': FACTORY,
  'naming.factory.ResourceFactory': FACTORY,
  'naming.factory.ResourceLinkFactory': FACTORY,
  'naming.factory.SendMailFactory': FACTORY,
  'naming.factory.TransactionFactory': FACTORY,
  'naming.factory.webservices.ServiceRefFactory': FACTORY,
  'naming.java.javaURLContextFactory': FACTORY,
  'tomcat.dbcp.dbcp2.BasicDataSourceFactory': {
    ...FACTORY,
    reads: {
      type: makes('javax.sql.DataSource'),
      ...each('initialSize maxIdle maxOpenPreparedStatements maxTotal minIdle numTestsPerEvictionRun', INT),
      ...each(
        `defaultQueryTimeout maxConnLifetimeMillis maxWaitMillis minEvictableIdleTimeMillis removeAbandonedTimeout
        softMinEvictableIdleTimeMillis timeBetweenEvictionRunsMillis validationQueryTimeout`,
        LONG,
      ),
      ...each(
        `${POOL_FLAGS} abandonedUsageTracking cacheState clearStatementPoolOnReturn enableAutoCommitOnReturn
        fastFailValidation lifo logExpiredConnections poolPreparedStatements registerConnectionMBean
        removeAbandonedOnBorrow removeAbandonedOnMaintenance testOnCreate`,
        FLAG,
      ),
    },
  },
  'tomcat.dbcp.dbcp2.cpdsadapter.DriverAdapterCPDS': FACTORY,
  'tomcat.dbcp.dbcp2.datasources.PerUserPoolDataSourceFactory': FACTORY,
  'tomcat.dbcp.dbcp2.datasources.SharedPoolDataSourceFactory': FACTORY,
  'tomcat.jdbc.naming.GenericNamingResourcesFactory': FACTORY,
  'tomcat.jdbc.pool.DataSourceFactory': {
    ...FACTORY,
    reads: {
      type: makes('javax.sql.DataSource', 'javax.sql.XADataSource', 'org.apache.tomcat.jdbc.pool.DataSource'),
      ...each(
        `abandonWhenPercentageFull initialSize maxActive maxIdle maxWait minEvictableIdleTimeMillis minIdle
        numTestsPerEvictionRun removeAbandonedTimeout suspectTimeout timeBetweenEvictionRunsMillis validationQueryTimeout`,
        INT,
      ),
      ...each('maxAge validationInterval', LONG),
      ...each(
        `${POOL_FLAGS} alternateUsernameAllowed commitOnReturn fairQueue ignoreExceptionOnPreLoad jmxEnabled
        logValidationErrors propagateInterruptState removeAbandoned testOnConnect useDisposableConnectionFacade useEquals
        useLock useStatementFacade`,
        FLAG,
      ),
    },
  },
};

/** The factory of a `<Resource>`: the one that it names, or Tomcat's for its type. */
export function factoryOf({ factory, type }: Readonly<Record<string, unknown>>): string {
  if (factory !== undefined) return String(factory);
  if (type === 'javax.sql.DataSource') return 'org.apache.tomcat.dbcp.dbcp2.BasicDataSourceFactory';
  return /^(?:javax|jakarta)\.mail\.Session$/.test(String(type)) ? 'org.apache.naming.factory.MailSessionFactory' : '';
}

const DECIMAL: Reading = form(
  /^\s*[-+]?(?:NaN|Infinity|0[xX]\S+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?[fFdD]?)\s*$/,
  'number',
  'write it as in 1.5',
);

/** How an `<Environment>` reads its value, by its type. */
export const ENVIRONMENT_VALUES: ReadonlyMap<unknown, Reading> = new Map<string, Reading>([
  ['java.lang.Boolean', FLAG],
  ['java.lang.Byte', { as: 'literal', bits: 8 }],
  ['java.lang.Character', form(/^.$/s, 'single character', 'write one, or the type java.lang.String')],
  ['java.lang.Double', DECIMAL],
  ['java.lang.Float', DECIMAL],
  ['java.lang.Integer', { as: 'literal', bits: 32 }],
  ['java.lang.Long', { as: 'literal', bits: 64 }],
  ['java.lang.Short', { as: 'literal', bits: 16 }],
]);
