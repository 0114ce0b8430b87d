import type { Table } from './entry.js';
import { among, CLASS, classOf, form, ignored, PATTERN, RANDOM, type Reading } from './value-formats.js';

const FROM_ROOT: Reading = form(/^\//, 'path from the root', 'put a / before it');

/** What a Context holds: naming resources, sessions, loaders and web resources. */
export const APPLICATIONS: Table = {
  'catalina.deploy.NamingResourcesImpl': { extends: 'catalina.util.LifecycleMBeanBase', kinds: 'NamingResourcesImpl' },
  'catalina.loader.WebappLoader': {
    extends: 'catalina.util.LifecycleMBeanBase',
    kinds: 'Loader',
    text: 'jakartaConverter loaderClass',
    flags: 'delegate',
    removed: { flags: 'reloadable' },
    reads: { loaderClass: classOf('WebappClassLoader') },
  },
  'catalina.session.DataSourceStore': {
    extends: 'catalina.session.StoreBase',
    kinds: 'Store',
    text: `
      dataSourceName sessionAppCol sessionDataCol sessionIdCol sessionLastAccessedCol sessionMaxInactiveCol
      sessionTable sessionValidCol`,
    flags: 'localDataSource',
  },
  'catalina.session.FileStore': { extends: 'catalina.session.StoreBase', kinds: 'Store', text: 'directory' },
  'catalina.session.JDBCStore': {
    extends: 'catalina.session.StoreBase',
    kinds: 'Store',
    text: `
      connectionName connectionPassword connectionURL dataSourceName driverName sessionAppCol sessionDataCol
      sessionIdCol sessionLastAccessedCol sessionMaxInactiveCol sessionTable sessionValidCol`,
    flags: 'localDataSource',
    isRemoved: true,
  },
  'catalina.session.ManagerBase': {
    extends: 'catalina.util.LifecycleMBeanBase',
    text: `
      secureRandomAlgorithm secureRandomClass secureRandomProvider sessionAttributeNameFilter
      sessionAttributeValueClassNameFilter`,
    flags: `
      notifyAttributeListenerOnUnchangedValue notifyBindingListenerOnUnchangedValue persistAuthentication
      sessionActivityCheck sessionLastAccessAtStart warnOnSessionAttributeFilterFailure`,
    ints: 'duplicates maxActive maxActiveSessions processExpiresFrequency sessionMaxAliveTime',
    longs: 'expiredSessions processingTime sessionCounter',
    removed: { flags: 'persistAuthenticationNotes' },
    reads: {
      secureRandomClass: RANDOM,
      sessionAttributeNameFilter: PATTERN,
      sessionAttributeValueClassNameFilter: PATTERN,
    },
  },
  'catalina.session.PersistentManager': { extends: 'catalina.session.PersistentManagerBase', kinds: 'Manager' },
  'catalina.session.PersistentManagerBase': {
    extends: 'catalina.session.ManagerBase',
    flags: 'saveOnRestart',
    ints: 'maxIdleBackup maxIdleSwap minIdleSwap',
  },
  'catalina.session.StandardManager': { extends: 'catalina.session.ManagerBase', kinds: 'Manager', text: 'pathname' },
  'catalina.session.StoreBase': { extends: 'catalina.util.LifecycleBase' },
  'catalina.util.SessionIdGeneratorBase': {
    extends: 'catalina.util.LifecycleBase',
    text: 'jvmRoute secureRandomAlgorithm secureRandomClass secureRandomProvider',
    ints: 'sessionIdLength',
    reads: { secureRandomClass: RANDOM },
  },
  'catalina.util.StandardSessionIdGenerator': {
    extends: 'catalina.util.SessionIdGeneratorBase',
    kinds: 'SessionIdGenerator',
  },
  'catalina.webresources.AbstractArchiveResourceSet': {
    extends: 'catalina.webresources.AbstractResourceSet',
    flags: 'allowLinking readOnly',
  },
  'catalina.webresources.AbstractFileResourceSet': {
    extends: 'catalina.webresources.AbstractResourceSet',
    flags: 'allowLinking readOnly',
  },
  'catalina.webresources.AbstractResourceSet': {
    extends: 'catalina.util.LifecycleBase',
    text: 'base internalPath webAppMount',
    flags: 'classLoaderOnly staticOnly',
    reads: { internalPath: ignored(FROM_ROOT), webAppMount: { ...FROM_ROOT, isRequired: true } },
  },
  'catalina.webresources.AbstractSingleArchiveResourceSet': {
    extends: 'catalina.webresources.AbstractArchiveResourceSet',
    reads: { base: { as: 'file', isFromCwd: true } },
  },
  'catalina.webresources.DirResourceSet': {
    extends: 'catalina.webresources.AbstractFileResourceSet',
    kinds: 'WebResourceSet',
    reads: { base: { as: 'folder', isFromCwd: true } },
  },
  'catalina.webresources.EmptyResourceSet': {
    extends: 'catalina.util.LifecycleBase',
    kinds: 'WebResourceSet',
    flags: 'allowLinking classLoaderOnly readOnly staticOnly',
  },
  'catalina.webresources.ExtractingRoot': { extends: 'catalina.webresources.StandardRoot', kinds: 'WebResourceRoot' },
  'catalina.webresources.FileResourceSet': {
    extends: 'catalina.webresources.AbstractFileResourceSet',
    kinds: 'WebResourceSet',
    reads: { base: { as: 'path', isFromCwd: true } },
  },
  'catalina.webresources.JarResourceSet': {
    extends: 'catalina.webresources.AbstractSingleArchiveResourceSet',
    kinds: 'WebResourceSet',
  },
  'catalina.webresources.JarWarResourceSet': {
    extends: 'catalina.webresources.AbstractArchiveResourceSet',
    kinds: 'WebResourceSet',
  },
  'catalina.webresources.StandardRoot': {
    extends: 'catalina.util.LifecycleMBeanBase',
    kinds: 'WebResourceRoot',
    text: 'archiveIndexStrategy',
    flags: 'allowLinking cachingAllowed readOnly trackLockedFiles',
    ints: 'cacheObjectMaxSize',
    longs: 'cacheMaxSize cacheTtl',
    reads: { archiveIndexStrategy: ignored(among('simple bloom purged')) },
  },
  'catalina.webresources.WarResourceSet': {
    extends: 'catalina.webresources.AbstractSingleArchiveResourceSet',
    kinds: 'WebResourceSet',
  },
  'tomcat.util.descriptor.web.ApplicationParameter': {
    kinds: 'ApplicationParameter',
    text: 'description name value',
    flags: 'override',
  },
  'tomcat.util.descriptor.web.ContextEjb': {
    extends: 'tomcat.util.descriptor.web.ResourceBase',
    kinds: 'ContextEjb',
    text: 'home link remote',
  },
  'tomcat.util.descriptor.web.ContextEnvironment': {
    extends: 'tomcat.util.descriptor.web.ResourceBase',
    kinds: 'ContextEnvironment',
    text: 'value',
    flags: 'override',
    reads: {
      // Any class will do that can be made of a text, and java.lang has few of those.
      type: {
        ...form(
          /^(?:java\.lang\.(?:Boolean|Byte|Character|Double|Float|Integer|Long|Short|String(?:Buffer|Builder)?)|(?!java\.lang\.)[\w$]+(?:\.[\w$]+)+)$/,
          'class that an environment entry can have',
          'write its full name, as in java.lang.String or java.lang.Integer',
        ),
        isRequired: true,
      },
    },
  },
  'tomcat.util.descriptor.web.ContextLocalEjb': {
    extends: 'tomcat.util.descriptor.web.ResourceBase',
    kinds: 'ContextLocalEjb',
    text: 'home link local',
  },
  'tomcat.util.descriptor.web.ContextResource': {
    extends: 'tomcat.util.descriptor.web.ResourceBase',
    kinds: 'ContextResource',
    text: 'auth closeMethod scope',
    flags: 'singleton',
  },
  'tomcat.util.descriptor.web.ContextResourceEnvRef': {
    extends: 'tomcat.util.descriptor.web.ResourceBase',
    kinds: 'ContextResourceEnvRef',
    flags: 'override',
  },
  'tomcat.util.descriptor.web.ContextResourceLink': {
    extends: 'tomcat.util.descriptor.web.ResourceBase',
    kinds: 'ContextResourceLink',
    text: 'factory global',
  },
  'tomcat.util.descriptor.web.ContextService': {
    extends: 'tomcat.util.descriptor.web.ResourceBase',
    kinds: 'ContextService',
    text: `
      displayname interface jaxrpcmappingfile largeIcon serviceqnameLocalpart serviceqnameNamespaceURI smallIcon
      wsdlfile`,
  },
  'tomcat.util.descriptor.web.ContextTransaction': {
    kinds: 'ContextTransaction',
    reads: { factory: classOf('ObjectFactory') },
  },
  'tomcat.util.descriptor.web.ResourceBase': {
    text: 'description lookupName name type',
    reads: { factory: classOf('ObjectFactory'), type: CLASS },
  },
  'tomcat.util.http.CookieProcessorBase': {
    text: 'cookiesWithoutEquals sameSiteCookies',
    flags: 'partitioned',
    reads: { cookiesWithoutEquals: ignored(among('ignore name')), sameSiteCookies: among('unset none lax strict') },
  },
  'tomcat.util.http.LegacyCookieProcessor': {
    extends: 'tomcat.util.http.CookieProcessorBase',
    kinds: 'CookieProcessor',
    flags: 'allowEqualsInValue allowHttpSepsInV0 allowNameOnly alwaysAddExpires forwardSlashIsSeparator',
    isRemoved: true,
  },
  'tomcat.util.http.Rfc6265CookieProcessor': {
    extends: 'tomcat.util.http.CookieProcessorBase',
    kinds: 'CookieProcessor',
  },
  'tomcat.util.scan.StandardJarScanFilter': {
    kinds: 'JarScanFilter',
    text: 'pluggabilityScan pluggabilitySkip tldScan tldSkip',
    flags: 'defaultPluggabilityScan defaultTldScan',
  },
  'tomcat.util.scan.StandardJarScanner': {
    kinds: 'JarScanner',
    flags: 'scanAllDirectories scanAllFiles scanBootstrapClassPath scanClassPath scanManifest',
  },
};
