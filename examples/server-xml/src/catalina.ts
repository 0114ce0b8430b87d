import type { LoadResult } from 'ts-digester';
import type { Running } from './boot/running.js';
import type { Component } from './model/component.js';
import type { StandardServer } from './model/server.js';
import type { Valve } from './model/valves.js';
import { baseOf, optionsFor, type SystemProperties } from './options.js';
import { serverRules } from './rules/server.js';

/** How a server is started. */
export interface StartOptions {
  /** Takes each line that the server has to say. Nothing is printed without it. */
  readonly log?: (line: string) => void;
  /** By class name, what makes the valve for a `<Valve>` that could otherwise not be run. */
  readonly valves?: Readonly<Record<string, (element: Component) => Valve>>;
}

/**
 * Loads a server.xml, and starts and stops its server.
 *
 * @example
 * const result = await Catalina.load('conf/server.xml');
 * if (result.success) await result.data.start();
 */
export class Catalina {
  server: StandardServer | undefined = undefined;
  readonly #properties: SystemProperties;
  #running: Promise<Running> | undefined;

  /** `properties` are the variables for the context.xml files that are read at the start, and may set `catalina.base`. */
  constructor(properties: SystemProperties = {}) {
    this.#properties = properties;
  }

  /** Loads a server.xml as Tomcat would, with `properties` for what `-D` sets there. */
  static async load(file: string, properties: SystemProperties = {}): Promise<LoadResult<Catalina>> {
    const root = new Catalina({ ...properties, 'catalina.base': baseOf(file, properties) });
    return serverRules.safeLoad(file, { ...optionsFor(file, properties), root });
  }

  setServer(server: StandardServer): void {
    this.server = server;
  }

  /** Starts the server, once. If it cannot, what was started is stopped, and a `DigesterError` names the line. */
  async start(options: StartOptions = {}): Promise<void> {
    const { server } = this;
    if (!server) throw new Error('There is no server to start: load a valid server.xml first');
    if (this.#running) throw new Error('A server can be started only once: load the file again');
    this.#running = import('./boot/running.js').then(({ Running }) => Running.start(server, this.#properties, options));
    await this.#running;
  }

  /** Lets the requests under way finish, then stops all in reverse order. */
  async stop(): Promise<void> {
    await (await this.#running?.catch(() => undefined))?.stop();
  }

  /** Resolves once the server has stopped, through `stop` or its shutdown port. */
  async stopped(): Promise<void> {
    await (await this.#running)?.stopped;
  }
}
