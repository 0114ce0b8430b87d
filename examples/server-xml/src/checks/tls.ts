import * as z from 'zod';
import { complain, complainOfTwins, type Path } from './issue.js';

const properties = z.record(z.string(), z.unknown());
/** The attributes with which Tomcat 9 also takes a certificate. */
const OLDER: RegExp =
  /^(?:SSLCertificateFile|key(?:store(?:File|Pass|Type)|Alias)|certificate(?:File|Keystore(?:File|Password|Type)))$/;

const hasOlder = (attributes: object): boolean => Object.keys(attributes).some((name) => OLDER.test(name));

/** TLS needs a certificate, for each host name that it is set up for. */
export const certificates = z
  .object({
    SSLEnabled: z.boolean(),
    properties,
    sslHostConfigs: z.array(
      z.object({
        hostName: z.string(),
        properties,
        certificates: z.array(z.object({ certificateFile: z.string().optional(), properties })),
      }),
    ),
  })
  .superRefine((connector, context) => {
    const configs = connector.sslHostConfigs;
    complainOfTwins(
      context,
      'an SSLHostConfig for',
      configs.map(({ hostName }, i): [string, Path] => [hostName, ['sslHostConfigs', i, 'hostName']]),
    );
    if (!connector.SSLEnabled || hasOlder(connector.properties)) return;
    const certificate = '<Certificate certificateFile="…" certificateKeyFile="…"/>';
    if (configs.length === 0)
      complain(context, ['SSLEnabled'], 'TLS needs a certificate', {
        help: `add <SSLHostConfig>${certificate}</SSLHostConfig>`,
      });
    for (const [i, config] of configs.entries()) {
      const isGiven =
        hasOlder(config.properties) ||
        config.certificates.some((each) => each.certificateFile !== undefined || hasOlder(each.properties));
      if (!isGiven) complain(context, ['sslHostConfigs', i], 'TLS needs a certificate', { help: `add ${certificate}` });
    }
  });
