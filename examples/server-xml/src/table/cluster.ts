import type { Table } from './entry.js';
import { classOf, PATTERN } from './value-formats.js';

/** Clusters, their channels and their session managers. */
export const CLUSTER: Table = {
  'catalina.ha.ClusterListener': {},
  'catalina.ha.authenticator.ClusterSingleSignOn': {
    extends: 'catalina.authenticator.SingleSignOn',
    kinds: 'Valve',
    flags: 'terminateOnStartFailure',
    ints: 'mapSendOptions',
    longs: 'accessTimeout rpcTimeout',
  },
  'catalina.ha.backend.HeartbeatListener': {
    kinds: 'LifecycleListener',
    text: 'group host proxyList proxyURLString',
    ints: 'multiport port ttl',
  },
  'catalina.ha.context.ReplicatedContext': {
    extends: 'catalina.core.StandardContext',
    kinds: 'Context',
    ints: 'mapSendOptions',
  },
  'catalina.ha.deploy.FarmWarDeployer': {
    extends: 'catalina.ha.ClusterListener',
    kinds: 'ChannelListener ClusterDeployer ClusterListener',
    text: 'deployDir tempDir watchDir',
    flags: 'watchEnabled',
    ints: 'maxValidTime processDeployFrequency',
  },
  'catalina.ha.session.BackupManager': {
    extends: 'catalina.ha.session.ClusterManagerBase',
    kinds: 'ClusterManager Manager',
    text: 'mapSendOptions name',
    flags: 'terminateOnStartFailure',
    longs: 'accessTimeout rpcTimeout',
  },
  'catalina.ha.session.ClusterManagerBase': {
    extends: 'catalina.session.ManagerBase',
    flags: 'notifyListenersOnReplication recordAllActions',
  },
  'catalina.ha.session.ClusterSessionListener': {
    extends: 'catalina.ha.ClusterListener',
    kinds: 'ChannelListener ClusterListener',
  },
  'catalina.ha.session.DeltaManager': {
    extends: 'catalina.ha.session.ClusterManagerBase',
    kinds: 'ClusterManager Manager',
    text: 'name',
    flags: `
      enableStatistics expireSessionsOnShutdown noContextManagerReceived notifyContainerListenersOnReplication
      notifySessionListenersOnReplication sendAllSessions stateTimestampDrop stateTransferred`,
    ints: 'sendAllSessionsSize sendAllSessionsWaitTime stateTransferTimeout',
    removed: { flags: 'stateTransfered' },
  },
  'catalina.ha.session.JvmRouteBinderValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: 'sessionIdAttribute',
    flags: 'enabled',
  },
  'catalina.ha.tcp.ReplicationValve': {
    extends: 'catalina.valves.ValveBase',
    kinds: 'Valve',
    text: 'filter primaryIndicatorName',
    flags: 'primaryIndicator statistics',
    reads: { filter: PATTERN },
  },
  'catalina.ha.tcp.SimpleTcpCluster': {
    extends: 'catalina.util.LifecycleMBeanBase',
    kinds: 'ChannelListener Cluster MembershipListener',
    text: 'channelSendOptions clusterName',
    flags: 'heartbeatBackgroundEnabled notifyLifecycleListenerOnFailure',
    ints: 'channelStartOptions',
  },
  'catalina.tribes.group.ChannelCoordinator': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
  },
  'catalina.tribes.group.ChannelInterceptorBase': { ints: 'optionFlag' },
  'catalina.tribes.group.GroupChannel': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'Channel ChannelInterceptor MembershipListener',
    text: 'jmxDomain jmxPrefix name',
    flags: 'heartbeat jmxEnabled optionCheck',
    longs: 'heartbeatSleeptime',
  },
  'catalina.tribes.group.RpcChannel': { kinds: 'ChannelListener', ints: 'replyMessageOptions' },
  'catalina.tribes.group.interceptors.DomainFilterInterceptor': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
    text: 'domain',
    ints: 'logInterval',
  },
  'catalina.tribes.group.interceptors.EncryptInterceptor': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
    text: 'encryptionAlgorithm encryptionKey encryptionKeyString providerName',
    ints: 'replayWindowMessageCount',
    longs: 'replayWindowTime',
  },
  'catalina.tribes.group.interceptors.FragmentationInterceptor': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
    ints: 'maxSize',
    longs: 'expire',
  },
  'catalina.tribes.group.interceptors.GzipInterceptor': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
    flags: 'statsEnabled',
    ints: 'compressionMinSize interval',
  },
  'catalina.tribes.group.interceptors.MessageDispatchInterceptor': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
    flags: 'alwaysSend useDeepClone',
    ints: 'maxSpareThreads maxThreads optionFlag',
    longs: 'andGetCurrentSize keepAliveTime maxQueueSize',
  },
  'catalina.tribes.group.interceptors.NonBlockingCoordinator': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
  },
  'catalina.tribes.group.interceptors.OrderInterceptor': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
    flags: 'forwardExpired',
    ints: 'maxQueue',
    longs: 'expire',
  },
  'catalina.tribes.group.interceptors.SimpleCoordinator': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
  },
  'catalina.tribes.group.interceptors.StaticMembershipInterceptor': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
  },
  'catalina.tribes.group.interceptors.TcpFailureDetector': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
    flags: 'performReadTest performSendTest',
    ints: 'removeSuspectsTimeout',
    longs: 'connectTimeout readTestTimeout',
  },
  'catalina.tribes.group.interceptors.TcpPingInterceptor': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
    flags: 'staticOnly useThread',
    longs: 'interval',
  },
  'catalina.tribes.group.interceptors.ThroughputInterceptor': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
    ints: 'interval',
  },
  'catalina.tribes.group.interceptors.TwoPhaseCommitInterceptor': {
    extends: 'catalina.tribes.group.ChannelInterceptorBase',
    kinds: 'ChannelInterceptor MembershipListener',
    flags: 'deepclone',
    longs: 'expire',
  },
  'catalina.tribes.membership.McastService': {
    extends: 'catalina.tribes.membership.MembershipServiceBase',
    kinds: 'MembershipService MembershipListener',
    text: 'address bind domain mcastBindAddress',
    flags: 'localLoopbackDisabled recoveryEnabled',
    ints: 'port recoveryCounter soTimeout ttl',
    longs: 'dropTime frequency mcastDropTime recoverySleepTime',
  },
  'catalina.tribes.membership.MemberImpl': {
    kinds: 'Member',
    text: 'hostname',
    flags: 'local',
    ints: 'msgCount port securePort udpPort',
    longs: 'memberAliveTime serviceStartTime',
  },
  'catalina.tribes.membership.MembershipProviderBase': {},
  'catalina.tribes.membership.MembershipServiceBase': {},
  'catalina.tribes.membership.StaticMember': {
    extends: 'catalina.tribes.membership.MemberImpl',
    kinds: 'StaticMember Member',
    text: 'domain host uniqueId',
  },
  'catalina.tribes.membership.StaticMembershipProvider': {
    extends: 'catalina.tribes.membership.MembershipProviderBase',
    kinds: 'ChannelListener',
  },
  'catalina.tribes.membership.StaticMembershipService': {
    extends: 'catalina.tribes.membership.MembershipServiceBase',
    kinds: 'MembershipService MembershipListener',
    flags: 'useThread',
    ints: 'connectTimeout',
    longs: 'expirationTime pingInterval rpcTimeout',
  },
  'catalina.tribes.membership.cloud.CloudMembershipProvider': {
    extends: 'catalina.tribes.membership.MembershipProviderBase',
  },
  'catalina.tribes.membership.cloud.CloudMembershipService': {
    extends: 'catalina.tribes.membership.MembershipServiceBase',
    kinds: 'MembershipService MembershipListener',
    text: 'membershipProviderClassName',
    ints: 'connectTimeout readTimeout',
    longs: 'expirationTime',
    reads: { membershipProviderClassName: classOf('MembershipProvider') },
  },
  'catalina.tribes.membership.cloud.DNSMembershipProvider': {
    extends: 'catalina.tribes.membership.cloud.CloudMembershipProvider',
    kinds: 'ChannelListener',
  },
  'catalina.tribes.membership.cloud.KubernetesMembershipProvider': {
    extends: 'catalina.tribes.membership.cloud.CloudMembershipProvider',
    kinds: 'ChannelListener',
  },
  'catalina.tribes.tipis.AbstractReplicatedMap': { ints: 'channelSendOptions', longs: 'accessTimeout' },
  'catalina.tribes.tipis.LazyReplicatedMap': {
    extends: 'catalina.tribes.tipis.AbstractReplicatedMap',
    kinds: 'ChannelListener MembershipListener',
  },
  'catalina.tribes.tipis.ReplicatedMap': {
    extends: 'catalina.tribes.tipis.AbstractReplicatedMap',
    kinds: 'ChannelListener MembershipListener',
  },
  'catalina.tribes.transport.AbstractSender': {
    text: 'address',
    flags: `
      directBuffer ooBInline soKeepAlive soLingerOn soReuseAddress tcpNoDelay throwOnFailedAck udpBased`,
    ints: `
      attempt keepAliveCount maxRetryAttempts port requestCount rxBufSize soLingerTime soTrafficClass txBufSize
      udpPort udpRxBufSize udpTxBufSize`,
    longs: 'connectTime keepAliveTime timeout',
  },
  'catalina.tribes.transport.PooledSender': {
    extends: 'catalina.tribes.transport.AbstractSender',
    ints: 'poolSize',
    longs: 'maxWait',
  },
  'catalina.tribes.transport.ReceiverBase': {
    text: 'address bind host',
    flags: 'daemon direct listen ooBInline soKeepAlive soLingerOn soReuseAddress tcpNoDelay useBufferPool',
    ints: `
      autoBind maxTasks maxThreads minTasks minThreads port rxBufSize securePort soLingerTime soTrafficClass
      timeout txBufSize udpPort udpRxBufSize udpTxBufSize`,
    longs: 'maxIdleTime selectorTimeout',
  },
  'catalina.tribes.transport.ReplicationTransmitter': { kinds: 'ChannelSender' },
  'catalina.tribes.transport.bio.BioReceiver': {
    extends: 'catalina.tribes.transport.ReceiverBase',
    kinds: 'ChannelReceiver',
    isRemoved: true,
  },
  'catalina.tribes.transport.bio.MultipointBioSender': {
    extends: 'catalina.tribes.transport.AbstractSender',
    kinds: 'MultiPointSender',
    isRemoved: true,
  },
  'catalina.tribes.transport.bio.PooledMultiSender': {
    extends: 'catalina.tribes.transport.PooledSender',
    kinds: 'MultiPointSender',
    isRemoved: true,
  },
  'catalina.tribes.transport.nio.NioReceiver': {
    extends: 'catalina.tribes.transport.ReceiverBase',
    kinds: 'ChannelReceiver',
  },
  'catalina.tribes.transport.nio.ParallelNioSender': {
    extends: 'catalina.tribes.transport.AbstractSender',
    kinds: 'MultiPointSender',
  },
  'catalina.tribes.transport.nio.PooledParallelSender': {
    extends: 'catalina.tribes.transport.PooledSender',
    kinds: 'MultiPointSender',
  },
};
