import type { IncomingMessage, ServerResponse } from 'node:http';
import type { StandardEngine, StandardHost } from '../model/containers.js';
import { type Application, applicationsOf } from './deploy.js';
import { Pipelines } from './pipeline.js';
import { targetOf } from './request-target.js';
import { respond } from './respond.js';
import { messageOf, type Setup } from './setup.js';
import { serveFile } from './static-files.js';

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
  readonly #setup: Setup;
  readonly #hosts: ReadonlyMap<string, StandardHost>;

  private constructor(engine: StandardEngine, applications: Router['applications'], setup: Setup) {
    const all = [...applications.values()].flat();
    this.engine = engine;
    this.applications = applications;
    this.pipelines = new Pipelines([
      ...[engine, ...engine.hosts].map((each) => [each, setup] as const),
      ...all.map((each) => [each.context, each.setup] as const),
    ]);
    this.#setup = setup;
    this.#hosts = new Map(engine.hosts.flatMap((host) => [host.name, ...host.aliases].map((name) => [name, host])));
  }

  static async prepare(engine: StandardEngine, setup: Setup): Promise<Router> {
    const applications = new Map<StandardHost, Application[]>();
    for (const host of engine.hosts) {
      applications.set(
        host,
        (await applicationsOf(engine, host, setup)).sort((a, b) => b.context.path.length - a.context.path.length),
      );
    }
    return new Router(engine, applications, setup);
  }

  /** Says what is served, and what is left out and why. */
  announce(): void {
    for (const [host, applications] of this.applications) {
      for (const { context, folder, setup } of applications.toReversed()) {
        const { obstacle } = setup;
        const name = `${host.name}${context.path || '/'}`;
        setup.log(
          obstacle
            ? `Left out ${name}, which answers 503: ${obstacle.file}:${obstacle.line}:${obstacle.column}: ${obstacle.message}`
            : `Deployed ${name} from ${folder}`,
        );
      }
    }
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const target = targetOf(request.url ?? '', request.headers.host);
    const host = byHostName(this.#hosts, target?.host) ?? byHostName(this.#hosts, this.engine.defaultHost);
    const path = `/${target?.segments.join('/')}/`;
    const application =
      target && host && this.applications.get(host)?.find(({ context }) => path.startsWith(`${context.path}/`));
    const isLeftOut = application?.setup.obstacle !== undefined;
    const containers = [this.engine, host, isLeftOut ? undefined : application?.context].filter(
      (each) => each !== undefined,
    );
    try {
      await this.pipelines.run(containers, request, response, () => {
        if (!target || !application) return respond(response, target && host ? 404 : 400);
        return isLeftOut ? respond(response, 503) : serveFile(request, response, application, target);
      });
    } catch (thrown) {
      this.#setup.log(`A valve failed: ${messageOf(thrown)}`);
      if (!response.writableEnded) respond(response, 500);
    }
  }
}
