// Checks of the class that an element names.
import { type Attributes, type Digester, Rule } from 'ts-digester/core';
import * as z from 'zod';
import { attributesOf, isRemoved, kindsOf, lineageOf } from '../table/classes.js';
import { adviceForClass, isIn } from '../table/moved.js';
import { choices, complain } from './issue.js';
import { removal } from './removed.js';

const withClass = z.object({ className: z.string() });

/** A class of Tomcat's must be of the kind that its element needs, and should not be one that is gone. */
export class ClassOfKind extends Rule {
  readonly #kind: string;
  readonly #attribute: string;

  constructor(kind: string, attribute: string = 'className') {
    super();
    this.#kind = kind;
    this.#attribute = attribute;
  }

  override begin(_namespace: string, _name: string, attributes: Attributes, digester: Digester): void {
    const attribute = this.#attribute;
    const className = attributes.get(attribute) ?? '';
    const kinds = kindsOf(className);
    if (isRemoved(className) && kinds.includes(this.#kind))
      digester.report(removal(attribute, className, adviceForClass(className), isIn(9, className)));
    else if (attribute === 'className' && lineageOf(className).length > 0 && !kinds.includes(this.#kind))
      digester.report({
        code: 'unknown-class',
        attribute,
        message: `${className} is no ${this.#kind}`,
        help: kinds[0] ? `it is a ${kinds[0]}` : 'it is abstract',
      });
  }
}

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
