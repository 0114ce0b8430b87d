// What keeps Tomcat from starting, kills a connector or surprises, although each name and type is right by itself.
import * as z from 'zod';
import { complain, type Path } from '../checks/issue.js';
import type { Component } from '../model/component.js';
import { StandardServer } from '../model/server.js';
import { walk } from '../model/walk.js';
import type { Release } from '../options.js';
import { connectors, hostConfigs, threads, tls } from './connectors.js';
import { filterValves } from './filters.js';
import type { Check, Setting } from './finding.js';
import { handshakes } from './handshakes.js';
import { keysAndStores } from './keys-and-stores.js';
import { classes, dropped } from './releases.js';
import { docBases, pools, realms, servedTwice, versions } from './resources.js';
import { values } from './values.js';

const CHECKS: readonly Check[] = [
  classes,
  dropped,
  connectors,
  threads,
  tls,
  hostConfigs,
  handshakes,
  keysAndStores,
  values,
  filterValves,
  realms,
  pools,
  servedTwice,
  docBases,
  versions,
];

/** For the top element of a file. Without a release, the findings are those of Tomcat 10, and all are warnings. */
export function findings(
  release: Release | undefined,
  around: Omit<Setting, 'release'>,
): z.ZodType<Component, Component> {
  return z.custom<Component>().superRefine((top, context) => {
    const setting = { ...around, release: release ?? 10, ...(top instanceof StandardServer && { server: top }) };
    for (const visit of walk(top, '')) {
      for (const finding of CHECKS.flatMap((check) => check(visit, setting))) {
        if (!finding) continue;
        const { attribute, message, help, code = 'validation', isWarning } = finding;
        const within: Path =
          attribute === undefined
            ? []
            : Object.hasOwn(visit.component, attribute)
              ? [attribute]
              : ['properties', attribute];
        const path = [...visit.path, ...(finding.within ?? within)];
        complain(context, path, message, { code, help, severity: release && !isWarning ? 'error' : 'warning' });
      }
    }
  });
}
