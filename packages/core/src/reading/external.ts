import { Fatal, messageOf } from '../diagnostics/diagnostic.js';
import type { Place } from '../source/source.js';
import { shorten } from '../text/printable.js';
import type { ExternalId } from './dtd/dtd.js';
import { pathOf, readBounded, unreadable } from './input/files.js';
import type { XmlContent } from './input/input.js';
import { fs, path, url } from './input/node-builtins.js';
import type { Cursor } from './readers/xml-reader.js';

/** An external entity's content, and what to call it. */
export interface External {
  readonly content: XmlContent;
  readonly file: string;
  readonly path: string | undefined;
}

/** Why an external entity is not read. That is an error for an entity, but not for a DTD. */
export interface Refusal {
  readonly message: string;
  readonly help: string;
}

/** Finds an external entity through the resolver, the registered files or the allowed folder. Never on a network. */
export function findExternal(id: ExternalId, cursor: Cursor, room: number, at: Place): External | Refusal {
  const { entityResolver, externalEntities } = cursor.options;
  const name = `"${shorten(cursor.secrets.withoutCredentials(id.systemId), 200)}"`;
  let content: XmlContent | undefined;
  try {
    content = entityResolver?.(id.publicId, id.systemId) ?? undefined;
  } catch (cause) {
    const message = `the entity resolver failed for ${name}: ${cursor.secrets.withoutCredentials(messageOf(cause))}`;
    throw new Fatal({ code: 'unreadable', message, at, cause });
  }
  if (content !== undefined) return { content, file: cursor.secrets.withoutCredentials(id.systemId), path: undefined };

  const read = (file: string, real: string = file): External => {
    const bytes = readBounded(real, room, cursor.limits, at);
    cursor.onFile?.(file, bytes);
    return { content: bytes, file, path: file };
  };
  try {
    const registered = id.publicId === undefined ? undefined : cursor.registered.get(id.publicId);
    if (registered !== undefined) return read(pathOf(registered));
    if (isRemote(id.systemId)) {
      return {
        message: `${name} is not a local file, and nothing is fetched from a network`,
        help: 'keep a copy beside the document and name that',
      };
    }
    if (externalEntities === undefined) {
      return {
        message: `${name} is an external entity, and those are off`,
        help: 'set the externalEntities option to the folder that may be read',
      };
    }
    const folder = pathOf(externalEntities);
    const file = resolve(id, folder, cursor);
    const real = confine(file, folder, cursor);
    if (real === undefined) throw outside(name, folder, at);
    return read(file, real);
  } catch (cause) {
    throw unreadable(name, cause, at);
  }
}

/** Whether a reference names another scheme than `file:`, or a host. */
export function isRemote(reference: string): boolean {
  return /^(?!file:)[a-z][a-z\d+.-]+:|^(?:file:)?[/\\]{2}[^/\\]/i.test(reference);
}

/** The path of a regular file without its links, or `undefined` if it lies outside the folder. Throws if there is none. */
export function confine(file: string, folder: string, cursor: Cursor): string | undefined {
  const [allowed, wanted] = [cursor.resolve(folder), cursor.resolve(file)];
  if (!isWithin(path().resolve(allowed), path().resolve(wanted)) && !fs().existsSync(wanted)) return undefined;
  cursor.onDependency?.(file);
  const real = fs().realpathSync(wanted);
  if (!fs().existsSync(allowed) || !isWithin(fs().realpathSync(allowed), real)) return undefined;
  if (!fs().statSync(real).isFile()) throw new Error('it is not a regular file');
  return real;
}

function resolve({ systemId, base }: ExternalId, folder: string, cursor: Cursor): string {
  const from = base ?? path().join(folder, 'document');
  return pathBeside(from, new URL(systemId, url().pathToFileURL(cursor.resolve(from))), cursor);
}

/** The path of a URL that the file `from` names. It is relative where that file's is, so that diagnostics read alike. */
export function pathBeside(from: string, target: URL, cursor: Cursor): string {
  const absolute = url().fileURLToPath(target);
  return path().isAbsolute(from) ? absolute : path().relative(cursor.resolve('.'), absolute);
}

/** Whether a path lies in a folder, going by the two paths alone. */
export function isWithin(folder: string, file: string): boolean {
  const relative = path().relative(folder, file);
  return relative.split(path().sep)[0] !== '..' && !path().isAbsolute(relative);
}

function outside(name: string, folder: string, at: Place): Fatal {
  const help = 'move the file there; symbolic links count as where they lead';
  return new Fatal({
    code: 'external-entity',
    message: `${name} lies outside ${folder}, the folder that externalEntities allows`,
    at,
    help,
  });
}
