// `npm start [-- FILE]`: prints a server.xml as a tree. npm runs scripts in the root, so go back to the caller's folder.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const given = process.argv.slice(2);
const args = given.length > 0 ? given : [resolve('examples/server-xml/conf/server.xml')];
const { status } = spawnSync(process.execPath, [resolve('dist/server-xml.js'), 'tree', ...args], {
  cwd: process.env.INIT_CWD,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
