import type { Table } from './entry.js';

/** The classes that an attribute names, and that have no element of their own. */
export const PLUGGED: Table = {
  'catalina.authenticator.jaspic.CallbackHandlerImpl': { kinds: 'CallbackHandler' },
  'catalina.core.StandardWrapper': { kinds: 'Wrapper' },
  'catalina.loader.ParallelWebappClassLoader': { kinds: 'WebappClassLoader' },
  'catalina.loader.WebappClassLoader': { kinds: 'WebappClassLoader' },
  'catalina.realm.X509SubjectDnRetriever': { kinds: 'X509UsernameRetriever' },
  'catalina.startup.HomesUserDatabase': { kinds: 'UserDatabase' },
  'catalina.startup.PasswdUserDatabase': { kinds: 'UserDatabase' },
  'catalina.tribes.membership.cloud.DNSMembershipProvider': { kinds: 'MembershipProvider' },
  'catalina.tribes.membership.cloud.KubernetesMembershipProvider': { kinds: 'MembershipProvider' },
  'catalina.util.CharsetMapper': { kinds: 'CharsetMapper' },
  'tomcat.util.net.jsse.JSSEImplementation': { kinds: 'SSLImplementation' },
  'tomcat.util.net.openssl.OpenSSLImplementation': { kinds: 'SSLImplementation' },
  'tomcat.util.net.openssl.panama.OpenSSLImplementation': { kinds: 'SSLImplementation' },
};
