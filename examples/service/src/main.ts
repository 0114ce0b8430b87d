// A service that shows its config over HTTP, and follows each change to it.
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Diagnostic, formatDiagnostics, type Layer, layer, toPlain, type Watched } from 'ts-digester';
import { type Config, rules } from './rules.js';

const layers: Layer<URL>[] = [
  new URL('../config.xml', import.meta.url),
  layer.folder(new URL('../conf.d', import.meta.url)),
  layer.env('SHOP', process.env),
];

function announce({ job: jobs }: Config, warnings: readonly Diagnostic[]): void {
  if (warnings.length > 0) console.error(formatDiagnostics(warnings));
  // A job's `database` is the very object that its name refers to.
  for (const { name, database, every } of jobs)
    console.log(`${name} runs on ${database.name} every ${every / 60_000} min`);
}

const config: Watched<Config> = await rules
  .watch(layers, {
    onChange: announce,
    onError: ({ message }: Error): void => console.error(`Keeping the last good config. ${message}`),
  })
  .catch(({ message }: Error): never => {
    console.error(message);
    process.exit(1);
  });
announce(config.current, config.diagnostics);

const server: Server = createServer((_request, response): void => {
  response.setHeader('content-type', 'application/json; charset=utf-8');
  response.end(`${JSON.stringify(toPlain(config.current), undefined, 2)}\n`);
});
server.listen(config.current.port, '127.0.0.1', (): void => {
  console.log(`The config is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
