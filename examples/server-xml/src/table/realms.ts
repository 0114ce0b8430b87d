import type { Table } from './entry.js';
import { among, CHARSET, CLASS, classOf, FILE, form, ignored } from './value-formats.js';

/** Realms and credential handlers. */
export const REALMS: Table = {
  'catalina.realm.AuthenticatedUserRealm': { extends: 'catalina.realm.RealmBase', kinds: 'Realm' },
  'catalina.realm.CombinedRealm': { extends: 'catalina.realm.RealmBase', kinds: 'Realm' },
  'catalina.realm.DataSourceRealm': {
    extends: 'catalina.realm.RealmBase',
    kinds: 'Realm',
    text: 'dataSourceName roleNameCol userCredCol userNameCol userRoleTable userTable',
    flags: 'localDataSource',
  },
  'catalina.realm.DigestCredentialHandlerBase': {
    text: 'algorithm',
    flags: 'logInvalidStoredCredentials',
    ints: 'iterations saltLength',
  },
  'catalina.realm.JAASMemoryLoginModule': { extends: 'catalina.realm.MemoryRealm', kinds: 'Realm' },
  'catalina.realm.JAASRealm': {
    extends: 'catalina.realm.RealmBase',
    kinds: 'Realm',
    text: 'appName configFile roleClassNames userClassNames',
    flags: 'useContextClassLoader',
  },
  'catalina.realm.JDBCRealm': {
    extends: 'catalina.realm.RealmBase',
    kinds: 'Realm',
    text: `
      connectionName connectionPassword connectionURL driverName roleNameCol userCredCol userNameCol userRoleTable
      userTable`,
    isRemoved: true,
  },
  'catalina.realm.JNDIRealm': {
    extends: 'catalina.realm.RealmBase',
    kinds: 'Realm',
    text: `
      alternateURL authentication cipherSuites commonRole connectionName connectionPassword connectionTimeout
      connectionURL contextFactory derefAliases hostnameVerifierClassName protocol readTimeout referrals roleBase
      roleName roleSearch spnegoDelegationQop sslProtocol sslSocketFactoryClassName userBase userPassword
      userPattern userRoleAttribute userRoleName userSearch`,
    flags: `
      adCompat forceDnHexEscape roleNested roleSearchAsUser roleSubtree useContextClassLoader
      useDelegatedCredential useStartTls userSearchAsUser userSubtree`,
    ints: 'connectionPoolSize timeLimit',
    longs: 'sizeLimit',
    reads: {
      contextFactory: CLASS,
      hostnameVerifierClassName: classOf('HostnameVerifier'),
      sslSocketFactoryClassName: CLASS,
    },
  },
  'catalina.realm.LockOutRealm': {
    extends: 'catalina.realm.CombinedRealm',
    kinds: 'Realm',
    flags: 'caseSensitive',
    ints: 'cacheRemovalWarningTime cacheSize failureCount lockOutTime',
  },
  'catalina.realm.MemoryRealm': {
    extends: 'catalina.realm.RealmBase',
    kinds: 'Realm',
    text: 'pathname',
    reads: { pathname: { ...FILE, default: 'conf/tomcat-users.xml' } },
  },
  'catalina.realm.MessageDigestCredentialHandler': {
    extends: 'catalina.realm.DigestCredentialHandlerBase',
    kinds: 'CredentialHandler',
    text: 'algorithm encoding',
    flags: 'digestInRfc3112Order',
    reads: {
      // Java's own, and the families that other providers add.
      algorithm: form(
        /^(?:MD[245]|SHA(?:-?(?:1|224|256|384|512(?:\/2(?:24|56))?))?|SHA3-(?:224|256|384|512)|(?:SHAKE|RIPEMD|BLAKE|KECCAK|SKEIN|GOST|SM3|TIGER|WHIRLPOOL|OID\.|\d+\.).*)$/i,
        'digest that Java has, so no password matches',
        'write one such as SHA-256, or use a SecretKeyCredentialHandler',
      ),
      encoding: ignored(CHARSET),
    },
  },
  'catalina.realm.NestedCredentialHandler': { kinds: 'CredentialHandler' },
  'catalina.realm.NullRealm': { extends: 'catalina.realm.RealmBase', kinds: 'Realm' },
  'catalina.realm.RealmBase': {
    extends: 'catalina.util.LifecycleMBeanBase',
    text: 'allRolesMode realmPath userAttributes x509UsernameRetrieverClassName',
    flags: 'stripRealmForGss validate',
    ints: 'transportGuaranteeRedirectStatus',
    reads: {
      x509UsernameRetrieverClassName: classOf('X509UsernameRetriever'),
      allRolesMode: among('strict authOnly strictAuthOnly'),
    },
  },
  'catalina.realm.SecretKeyCredentialHandler': {
    extends: 'catalina.realm.DigestCredentialHandlerBase',
    kinds: 'CredentialHandler',
    text: 'algorithm',
    ints: 'keyLength',
    reads: {
      algorithm: form(
        /^(?:PBKDF2(?:With(?!SHA|Hmac.*SHA-).+)?|PBEWith.+|SCRYPT|ARGON2.*)$/i,
        'algorithm that Java derives keys with',
        'write one such as PBKDF2WithHmacSHA512',
      ),
    },
  },
  'catalina.realm.UserDatabaseRealm': {
    extends: 'catalina.realm.RealmBase',
    kinds: 'Realm',
    text: 'resourceName',
    flags: 'localJndiResource useStaticPrincipal',
  },
};
