import type { IncomingMessage, ServerResponse } from 'node:http';
import type { StandardEngine, StandardHost } from '../model/containers.js';
import { type Application, applicationsOf } from './deploy.js';
import { Pipelines } from './pipeline.js';
import { respond } from './respond.js';
import { messageOf, type Site } from './site.js';
import { serveFile } from './static-files.js';
import { targetOf } from './target.js';

/** What a name has in a table that may hold wildcards, as in `*.example.org`. */
export function byHostName<T>(table: ReadonlyMap<string, T>, name: string | undefined): T | undefined {
  return name === undefined ? undefined : (table.get(name) ?? table.get(name.replace(/^[^.]*/, '*')));
}

/** Takes the requests of an engine to their host and context. */
export class Router {
  readonly engine: StandardEngine;
  readonly pipelines: Pipelines;
  /** For each host, with the longest path first. */
  readonly applications: ReadonlyMap<StandardHost, readonly Application[]>;
  readonly #site: Site;
  readonly #hosts: ReadonlyMap<string, StandardHost>;

  private constructor(engine: StandardEngine, applications: Router['applications'], site: Site) {
    const contexts = [...applications.values()].flat().map(({ context }) => context);
    this.engine = engine;
    this.applications = applications;
    this.pipelines = new Pipelines(site, [engine, ...engine.hosts, ...contexts]);
    this.#site = site;
    this.#hosts = new Map(engine.hosts.flatMap((host) => [host.name, ...host.aliases].map((name) => [name, host])));
  }

  static async prepare(engine: StandardEngine, site: Site): Promise<Router> {
    const applications = new Map<StandardHost, Application[]>();
    for (const host of engine.hosts) {
      applications.set(
        host,
        (await applicationsOf(engine, host, site)).sort((a, b) => b.context.path.length - a.context.path.length),
      );
    }
    return new Router(engine, applications, site);
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const target = targetOf(request.url ?? '', request.headers.host);
    const host = byHostName(this.#hosts, target?.host) ?? byHostName(this.#hosts, this.engine.defaultHost);
    const path = `/${target?.segments.join('/')}/`;
    const application =
      target && host && this.applications.get(host)?.find(({ context }) => path.startsWith(`${context.path}/`));
    const containers = [this.engine, host, application?.context].filter((each) => each !== undefined);
    try {
      await this.pipelines.run(containers, request, response, () => {
        if (!target || !application) return respond(response, target && host ? 404 : 400);
        return serveFile(request, response, application.folder, target, application.context.path.split('/').length - 1);
      });
    } catch (thrown) {
      this.#site.log(`A valve failed: ${messageOf(thrown)}`);
      if (!response.writableEnded) respond(response, 500);
    }
  }
}
