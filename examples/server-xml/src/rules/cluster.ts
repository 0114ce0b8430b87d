import { create, type ObjectNode } from 'ts-digester';
import { Channel, Cluster, Manager, Membership, Sender } from '../model/parts.js';
import { byClass, component } from './by-class.js';
import { listenerNode, sessionIdGeneratorNode, valveNode } from './common.js';

const withMembers = (kind: string, member: string): ObjectNode<Membership> =>
  byClass(kind, create(Membership)).children({
    LocalMember: component(member).into('localMember'),
    Member: component(member).into('members'),
  });

/** A `<Cluster>`, with its channel. */
export const clusterNode: ObjectNode<Cluster> = byClass('Cluster', create(Cluster)).children({
  Manager: byClass('ClusterManager', create(Manager)).into('manager'),
  'Manager/SessionIdGenerator': sessionIdGeneratorNode.into('sessionIdGenerator'),
  Channel: byClass('Channel', create(Channel))
    .into('channel')
    .children({
      Membership: withMembers('MembershipService', 'StaticMember').into('membership'),
      Interceptor: withMembers('ChannelInterceptor', 'Member').into('interceptors'),
      Sender: byClass('ChannelSender', create(Sender)).into('sender'),
      'Sender/Transport': component('MultiPointSender').into('transport'),
      Receiver: component('ChannelReceiver').into('receiver'),
      ChannelListener: component('ChannelListener').into('channelListeners'),
      MembershipListener: component('MembershipListener').into('membershipListeners'),
    }),
  Valve: valveNode.into('valves'),
  Deployer: component('ClusterDeployer').into('deployer'),
  Listener: listenerNode.into('listeners'),
  ClusterListener: component('ClusterListener').into('clusterListeners'),
});
