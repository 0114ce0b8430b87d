import { appendFileSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import type { AccessLogValve } from '../model/valves.js';
import { dateFormat } from './date-format.js';
import { logPattern, type Served } from './log-pattern.js';
import { javaAddress } from './remote-addr.js';
import { messageOf, type Setup } from './setup.js';

const DAY: number = 24 * 60 * 60 * 1000;

/** Runs an AccessLogValve. As in Tomcat, it hears of each request of its container, also one that another valve refuses. */
export class AccessLog {
  readonly #valve: AccessLogValve;
  readonly #setup: Setup;
  readonly #folder: string;
  readonly #format: (served: Served) => string;
  readonly #stampOf: (date: Date) => string;
  /** The date in the name of the current file. */
  #stamp: string | undefined;

  constructor(valve: AccessLogValve, setup: Setup) {
    const compiled = <T>(property: 'pattern' | 'fileDateFormat', compile: (text: string) => T): T => {
      try {
        return compile(valve[property]);
      } catch (thrown) {
        setup.refuse(valve, property, `"${property}" of the AccessLogValve cannot be used: ${messageOf(thrown)}`);
        return compile('');
      }
    };
    this.#valve = valve;
    this.#setup = setup;
    this.#folder = setup.resolve(valve.directory);
    this.#format = compiled('pattern', logPattern);
    this.#stampOf = valve.rotatable ? compiled('fileDateFormat', dateFormat) : () => '';
  }

  /** Makes the file, so that one that cannot be written stops the start. */
  open(): void {
    try {
      if (this.#valve.enabled) this.#append('');
    } catch (cause) {
      this.#setup.refuse(this.#valve, 'directory', `the access log cannot be written: ${messageOf(cause)}`);
      this.#setup.check(cause);
    }
  }

  /** Logs the request once it is answered. */
  watch(request: IncomingMessage, response: ServerResponse): void {
    // No request has attributes, so a condition on one is never met.
    if (!this.#valve.enabled || this.#valve.properties.conditionIf) return;
    const { remoteAddress, remotePort, localAddress, localPort } = request.socket;
    const start = {
      request,
      response,
      remoteAddress: javaAddress(remoteAddress),
      remotePort,
      localAddress: javaAddress(localAddress),
      localPort,
      begin: new Date(),
    };
    const began = performance.now();
    let bytes = 0;
    for (const method of ['write', 'end'] as const) {
      const original = response[method] as (...args: unknown[]) => never;
      response[method] = (...args: unknown[]): never => {
        const [chunk] = args;
        if (request.method !== 'HEAD' && (typeof chunk === 'string' || chunk instanceof Uint8Array))
          bytes += Buffer.byteLength(chunk);
        return original.apply(response, args);
      };
    }
    response.once('close', () => {
      try {
        this.#append(`${this.#format({ ...start, bytes, micros: Math.round((performance.now() - began) * 1000) })}\n`);
      } catch (thrown) {
        this.#setup.log(`The access log cannot be written: ${messageOf(thrown)}`);
      }
    });
  }

  #fileFor(stamp: string): string {
    return join(this.#folder, this.#valve.prefix + stamp + this.#valve.suffix);
  }

  #append(text: string): void {
    const stamp = this.#stampOf(new Date());
    const file = this.#fileFor(this.#valve.renameOnRotate ? '' : stamp);
    if (stamp !== this.#stamp) this.#rotate(file, stamp);
    this.#stamp = stamp;
    appendFileSync(file, text);
  }

  #rotate(file: string, stamp: string): void {
    const { prefix, suffix, maxDays, renameOnRotate } = this.#valve;
    mkdirSync(this.#folder, { recursive: true });
    const last = renameOnRotate && existsSync(file) ? this.#stampOf(statSync(file).mtime) : stamp;
    if (last !== stamp && !existsSync(this.#fileFor(last))) renameSync(file, this.#fileFor(last));
    if (maxDays <= 0 || prefix + suffix === '') return;
    for (const name of readdirSync(this.#folder).filter((each) => each.startsWith(prefix) && each.endsWith(suffix))) {
      const old = join(this.#folder, name);
      const stats = statSync(old);
      if (old !== file && stats.isFile() && stats.mtimeMs < Date.now() - maxDays * DAY) rmSync(old);
    }
  }
}
