import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { Digester, DigesterError, Rule } from 'ts-digester/core';
import type { Site } from './site.js';

/** Refuses the start at each element whose text passes a test. */
class Refuse extends Rule {
  readonly #site: Site;
  readonly #what: string;
  readonly #test: RegExp;

  constructor(site: Site, what: string, test: RegExp = /^/) {
    super();
    this.#site = site;
    this.#what = what;
    this.#test = test;
  }

  override body(_namespace: string, _name: string, text: string, digester: Digester): void {
    const message = `this web.xml has ${this.#what}, which cannot be enforced here`;
    if (this.#test.test(text))
      this.#site.refuse(
        digester.getDocumentLocator() ?? {},
        undefined,
        message,
        'run it on Tomcat, or take the application out',
      );
  }
}

/** Looks through a web.xml, if it is there, for what restricts access. One that cannot be read might. */
export function checkWebXml(file: string, site: Site): void {
  if (!existsSync(file)) return;
  const digester = new Digester({ externalEntities: dirname(file) });
  digester.setNamespaceAware(true);
  digester.addRule('*/security-constraint', new Refuse(site, 'a security-constraint'));
  digester.addRule('*/filter-class', new Refuse(site, 'a filter by address', /\.Remote(?:Addr|Host|CIDR)Filter\s*$/));
  site.inactive.add('the servlets and filters of web.xml');
  try {
    digester.loadSync(file);
  } catch (thrown) {
    if (!(thrown instanceof DigesterError)) throw thrown;
    site.diagnostics.push(...thrown.diagnostics);
  }
}
