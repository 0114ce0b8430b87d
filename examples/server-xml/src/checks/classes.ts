// Checks of the class that an element names.
import { z } from 'zod';
import { attributesOf, isRemoved, kindsOf, lineageOf } from '../table/classes.js';
import { adviceForClass } from '../table/moved.js';
import { choices, complain } from './issue.js';

const withClass = z.object({ className: z.string() });

function warnIfRemoved(context: z.RefinementCtx, attribute: string, className: string): void {
  if (!isRemoved(className)) return;
  complain(context, [attribute], `Tomcat 10 no longer has ${className}`, {
    code: 'deprecated',
    severity: 'warning',
    help: adviceForClass(className),
  });
}

/** A class of Tomcat's must be of the kind that its element needs. */
export function checkClass(kind: string): z.ZodType<{ className: string }, { className: string }> {
  return withClass.superRefine(({ className }, context) => {
    const kinds = kindsOf(className);
    if (lineageOf(className).length === 0 || kinds.includes(kind)) warnIfRemoved(context, 'className', className);
    else
      complain(context, ['className'], `${className} is no ${kind}`, {
        code: 'unknown-class',
        help: kinds[0] ? `it is a ${kinds[0]}` : 'it is abstract',
      });
  });
}

export const removedProtocol = z
  .object({ protocol: z.string() })
  .superRefine(({ protocol }, context) => warnIfRemoved(context, 'protocol', protocol));

export const nestedRealms = withClass
  .extend({ realms: z.array(z.object({})) })
  .superRefine(({ className, realms }, context) => {
    const lineage = lineageOf(className);
    if (realms.length === 0 || lineage.length === 0 || lineage.includes('org.apache.catalina.realm.CombinedRealm'))
      return;
    complain(context, ['realms', 0], `${className} cannot hold other realms`, {
      help: 'put both into a CombinedRealm or a LockOutRealm',
    });
  });

/** An error report valve takes attributes such as `errorCode.404`, so its rule takes any. */
export const errorPages = withClass
  .extend({ properties: z.record(z.string(), z.unknown()) })
  .superRefine(({ className, properties }, context) => {
    if (!lineageOf(className).includes('org.apache.catalina.valves.ErrorReportValve')) return;
    const known = attributesOf(className);
    for (const name of Object.keys(properties)) {
      if (known.has(name) || /^(?:errorCode\.\d+|exceptionType\..+)$/.test(name)) continue;
      const help = choices([...known.keys(), 'errorCode.404', 'exceptionType.java.lang.Exception'], '');
      complain(context, ['properties', name], 'there is no such attribute', {
        code: 'unknown-attribute',
        severity: 'warning',
        help,
      });
    }
  });
