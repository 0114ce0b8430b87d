import type { Table } from './entry.js';
import { CHARSET, classOf, ignored, PATTERN, SOLIDUS, unless } from './value-formats.js';

/** The server, its services, executors and containers. */
export const CONTAINERS: Table = {
  'catalina.core.ContainerBase': {
    extends: 'catalina.util.LifecycleMBeanBase',
    text: 'name',
    flags: 'startChildren',
    ints: 'backgroundProcessorDelay startStopThreads',
  },
  'catalina.core.StandardContext': {
    extends: 'catalina.core.ContainerBase',
    kinds: 'Context',
    text: `
      altDDName charsetMapperClass containerSciFilter defaultContextXml defaultWebXml displayName docBase
      encodedReverseSolidusHandling encodedSolidusHandling j2EEApplication j2EEServer originalDocBase path
      publicId requestCharacterEncoding resourceOnlyServlets responseCharacterEncoding server sessionCookieDomain
      sessionCookieName sessionCookiePath webappVersion workDir wrapperClass`,
    flags: `
      addWebinfClassesResources allowCasualMultipartParsing allowMultipleLeadingForwardSlashInPath
      alwaysAccessSession antiResourceLocking clearReferencesHttpClientKeepAliveThread
      clearReferencesObjectStreamClassCaches clearReferencesRmiTargets clearReferencesStopThreads
      clearReferencesStopTimerThreads clearReferencesThreadLocals configured contextGetResourceRequiresSlash
      cookies copyXML createUploadTargets crossContext delegate denyUncoveredHttpMethods dispatcherWrapsSameObject
      dispatchersUseEncodedPaths distributable failCtxIfServletStartFails fireRequestListenersOnForwards
      ignoreAnnotations jndiExceptionOnFailedWrite logEffectiveWebXml mapperContextRootRedirectEnabled
      mapperDirectoryRedirectEnabled override parallelAnnotationScanning preemptiveAuthentication privileged
      reloadable renewThreadsWhenStoppingContext replaceWelcomeFiles sendRedirectBody
      sessionCookiePathUsesTrailingSlash skipMemoryLeakChecksOnJvmShutdown suspendWrappedResponseAfterForward
      swallowAbortedUploads swallowOutput tldValidation unpackWAR urlPatternsProvidedInDecodedForm
      useBloomFilterForArchives useHttpOnly useNaming usePartitioned useRelativeRedirects
      validateClientProvidedNewSessionId xmlBlockExternal xmlNamespaceAware xmlValidation`,
    ints: 'effectiveMajorVersion effectiveMinorVersion notFoundClassResourceCacheSize sessionTimeout',
    longs: 'startupTime tldScanTime unloadDelay',
    reads: {
      charsetMapperClass: ignored(classOf('CharsetMapper')),
      containerSciFilter: PATTERN,
      requestCharacterEncoding: ignored(CHARSET),
      responseCharacterEncoding: ignored(CHARSET),
      sessionCookieDomain: unless(
        { as: 'cookieDomain' },
        { cookies: /false/, cookieProcessor: /(?<!^|\.Rfc6265CookieProcessor)$/ },
      ),
      wrapperClass: ignored(classOf('Wrapper')),
      encodedReverseSolidusHandling: SOLIDUS,
      encodedSolidusHandling: SOLIDUS,
    },
  },
  'catalina.core.StandardEngine': {
    extends: 'catalina.core.ContainerBase',
    kinds: 'Engine',
    text: 'defaultHost jvmRoute',
  },
  'catalina.core.StandardHost': {
    extends: 'catalina.core.ContainerBase',
    kinds: 'Host',
    text: `
      appBase configClass contextClass deployIgnore errorReportValveClass legacyAppBase name workDir xmlBase`,
    flags: `
      autoDeploy copyXML createDirs deployOnStartup deployXML failCtxIfServletStartFails undeployOldVersions
      unpackWARs`,
    reads: {
      configClass: classOf('LifecycleListener'),
      contextClass: classOf('Context'),
      errorReportValveClass: classOf('Valve'),
      deployIgnore: PATTERN,
    },
  },
  'catalina.core.StandardServer': {
    extends: 'catalina.util.LifecycleMBeanBase',
    kinds: 'Server',
    text: 'address shutdown',
    flags: 'utilityThreadsAsDaemon',
    ints: 'periodicEventDelay port portOffset utilityThreads',
  },
  'catalina.core.StandardService': {
    extends: 'catalina.util.LifecycleMBeanBase',
    kinds: 'Service',
    text: 'name',
    longs: 'gracefulStopAwaitMillis',
  },
  'catalina.core.StandardThreadExecutor': {
    extends: 'catalina.util.LifecycleMBeanBase',
    kinds: 'Executor',
    text: 'name namePrefix',
    flags: 'daemon',
    ints: 'maxIdleTime maxQueueSize maxThreads minSpareThreads threadPriority',
    longs: 'threadRenewalDelay',
  },
  'catalina.core.StandardVirtualThreadExecutor': {
    extends: 'catalina.util.LifecycleMBeanBase',
    kinds: 'Executor',
    text: 'name namePrefix',
  },
  'catalina.util.LifecycleBase': { flags: 'throwOnFailure' },
  'catalina.util.LifecycleMBeanBase': { extends: 'catalina.util.LifecycleBase', text: 'domain' },
};
