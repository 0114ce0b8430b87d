import { Fatal, messageOf } from '../../diagnostics/diagnostic.js';
import type { Place } from '../../source/source.js';
import { exceeded, type Limits } from '../limits.js';
import { crypto, fs, url } from './node-builtins.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  ELOOP: 'its symbolic links form a loop',
};

/** The exception for input that cannot be read. */
export function unreadable(what: string, cause: unknown, at: Place): Fatal {
  if (cause instanceof Fatal) return cause;
  const reason = REASONS[String((cause as { code?: unknown } | undefined)?.code)] ?? messageOf(cause);
  return new Fatal({ code: 'unreadable', message: `cannot read ${what}: ${reason}`, at, cause });
}

/** Whether a text is a URL of some scheme. One letter is a Windows drive. */
export function isUrl(text: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(text);
}

/** The path that a path or a `file:` URL stands for. */
export function pathOf(location: string | URL): string {
  if (typeof location === 'string' && !isUrl(location)) return location;
  if (new URL(location).protocol !== 'file:') throw new Error('nothing is fetched from a network');
  return url().fileURLToPath(location);
}

/** Reads a file of at most `room` bytes. A pipe or a device has no size, so that is counted while reading. */
export function readBounded(path: string, room: number, limits: Limits, at: Place): Uint8Array {
  const { openSync, fstatSync, readSync, closeSync } = fs();
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    if (size > room) throw exceeded(limits, 'inputSize', at);
    let bytes = Buffer.allocUnsafe(size + 1024);
    for (let length = 0; length <= room; ) {
      if (length === bytes.length) bytes = Buffer.concat([bytes], length * 2);
      const count = readSync(file, bytes, length, bytes.length - length, null);
      if (count === 0) return bytes.subarray(0, length);
      length += count;
    }
    throw exceeded(limits, 'inputSize', at);
  } finally {
    closeSync(file);
  }
}

/** What tells whether a file's content has changed. */
export function digestOf(bytes: Uint8Array): string {
  return crypto().createHash('sha256').update(bytes).digest('base64url');
}

/** The names of a folder's `*.xml` files, in order. As in a shell, those that start with a dot are not among them. */
export function xmlFilesIn(folder: string, ending: RegExp = /\.xml$/): string[] {
  const entries = fs().readdirSync(folder, { withFileTypes: true });
  return entries
    .flatMap((entry) =>
      !entry.name.startsWith('.') && ending.test(entry.name) && !entry.isDirectory() ? [entry.name] : [],
    )
    .sort();
}
