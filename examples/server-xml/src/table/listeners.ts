import type { Table } from './entry.js';
import { classOf, PATTERN } from './value-formats.js';

/** Lifecycle listeners. */
export const LISTENERS: Table = {
  'catalina.core.AprLifecycleListener': {
    kinds: 'LifecycleListener',
    text: 'FIPSMode SSLEngine SSLRandomSeed',
    flags: 'useOpenSSL',
    removed: { flags: 'useAprConnector' },
  },
  'catalina.core.ContextNamingInfoListener': { kinds: 'LifecycleListener', flags: 'emptyOnRoot' },
  'catalina.core.FrameworkListener': {},
  'catalina.core.JniLifecycleListener': { kinds: 'LifecycleListener', text: 'libraryName libraryPath' },
  'catalina.core.JreMemoryLeakPreventionListener': {
    kinds: 'LifecycleListener',
    text: 'classesToInitialize',
    flags: 'appContextProtection driverManagerProtection initSeedGenerator urlCacheProtection',
    removed: {
      flags: `
        AWTThreadProtection forkJoinCommonPoolProtection gcDaemonProtection ldapPoolProtection
        tokenPollerProtection xmlParsingProtection`,
    },
  },
  'catalina.core.NamingContextListener': { kinds: 'LifecycleListener', text: 'name', flags: 'exceptionOnFailedWrite' },
  'catalina.core.OpenSSLLifecycleListener': {
    kinds: 'LifecycleListener',
    text: 'FIPSMode SSLEngine SSLRandomSeed',
    flags: 'useOpenSSL',
  },
  'catalina.core.PropertiesRoleMappingListener': { kinds: 'LifecycleListener', text: 'keyPrefix roleMappingFile' },
  'catalina.core.ThreadLocalLeakPreventionListener': {
    extends: 'catalina.core.FrameworkListener',
    kinds: 'LifecycleListener',
  },
  'catalina.mapper.MapperListener': { extends: 'catalina.util.LifecycleMBeanBase', kinds: 'LifecycleListener' },
  'catalina.mbeans.GlobalResourcesLifecycleListener': { kinds: 'LifecycleListener' },
  'catalina.security.SecurityListener': {
    kinds: 'LifecycleListener',
    text: 'buildDateWarningAgeDays checkedOsUsers minimumUmask',
  },
  'catalina.security.TLSCertificateReloadListener': { kinds: 'LifecycleListener', ints: 'checkPeriod daysBefore' },
  'catalina.startup.ContextConfig': { kinds: 'LifecycleListener', text: 'defaultWebXml' },
  'catalina.startup.EngineConfig': { kinds: 'LifecycleListener' },
  'catalina.startup.HostConfig': {
    kinds: 'LifecycleListener',
    text: 'contextClass',
    flags: 'copyXML deployXML unpackWARs',
  },
  'catalina.startup.UserConfig': {
    kinds: 'LifecycleListener',
    text: 'allow configClass contextClass deny directoryName homeBase userClass',
    reads: {
      allow: PATTERN,
      configClass: classOf('LifecycleListener'),
      contextClass: classOf('Context'),
      deny: PATTERN,
      userClass: classOf('UserDatabase'),
    },
  },
  'catalina.startup.VersionLoggerListener': { kinds: 'LifecycleListener', flags: 'logArgs logEnv logProps' },
  'catalina.storeconfig.StoreConfigLifecycleListener': {
    kinds: 'LifecycleListener',
    text: 'storeConfigClass storeRegistry',
  },
  'catalina.core.JasperListener': { kinds: 'LifecycleListener', isRemoved: true },
  'catalina.mbeans.JmxRemoteLifecycleListener': {
    kinds: 'LifecycleListener',
    isRemoved: true,
    text: 'rmiBindAddress',
    flags: 'useLocalPorts',
    ints: 'rmiRegistryPortPlatform rmiServerPortPlatform',
  },
  'catalina.mbeans.ServerLifecycleListener': { kinds: 'LifecycleListener', isRemoved: true },
};
