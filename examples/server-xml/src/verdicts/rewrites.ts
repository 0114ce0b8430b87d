// Finds the rewrite.config of each RewriteValve in a base.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Diagnostic, type Position, sourceOf } from 'ts-digester';
import { Component } from '../model/component.js';
import { checkRewrites } from './rewrite-config.js';

/** The valves of an Engine, a Host or a Context, and the folder in which Tomcat looks for their rules. */
export type Holder = readonly [valves: readonly object[], folder: string];

const VALVE: string = 'org.apache.catalina.valves.rewrite.RewriteValve';

function ignored({ file, line, column }: Position, message: string, help: string): Diagnostic {
  return { code: 'validation', severity: 'warning', message, help, file, line, column, path: '' };
}

/** The mistakes of the files, and a warning for each valve or file that lacks the other. */
export function rewrites(holders: readonly Holder[], isStrict: boolean, base: string): Diagnostic[] {
  const fileOf = ([, folder]: Holder): string => join(folder, 'rewrite.config');
  const uses = holders.flatMap((holder) =>
    // A third party's valve may extend Tomcat's.
    holder[0]
      .filter((valve) => valve instanceof Component)
      .filter(({ className }) => /rewrit/i.test(className))
      .map((valve) => ({ valve, file: fileOf(holder), at: sourceOf(valve) as Position })),
  );
  const isSame = (a: Position, b: Position): boolean => a.file === b.file && a.line === b.line && a.column === b.column;
  const found = uses.flatMap(({ valve, file, at }) => {
    if (valve.className !== VALVE) return [];
    if (existsSync(file)) return checkRewrites(file, isStrict, base);
    // A valve of conf/context.xml serves many applications, and a .war is not looked into.
    const mayHaveRules =
      'configuration' in valve.properties ||
      uses.some((each) => isSame(each.at, at) && (existsSync(each.file) || /\.war$/.test(dirname(dirname(each.file)))));
    return mayHaveRules ? [] : [ignored(at, 'the RewriteValve has no rules', `Tomcat looks for them in ${file}`)];
  });
  const unused = holders.map(fileOf).filter((file) => existsSync(file) && !uses.some((each) => each.file === file));
  const help = `add <Valve className="${VALVE}"/> to the Host, or for a file in WEB-INF to the Context`;
  return [
    ...found,
    ...unused.map((file) => ignored({ file, line: 1, column: 1 }, 'no RewriteValve reads this file', help)),
  ];
}
