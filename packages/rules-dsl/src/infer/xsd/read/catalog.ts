// An OASIS catalog, which says which file stands for a URL or a namespace.
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Element } from '../../../document/element.js';
import { nameIn } from '../../../mapping/names/names.js';

/** The attribute that an entry goes by, how that is compared, and the attribute that has the file. */
const ENTRIES: Readonly<Record<string, readonly [from: string, how: 'whole' | 'start' | 'end', to: string]>> = {
  system: ['systemId', 'whole', 'uri'],
  uri: ['name', 'whole', 'uri'],
  public: ['publicId', 'whole', 'uri'],
  rewriteSystem: ['systemIdStartString', 'start', 'rewritePrefix'],
  rewriteURI: ['uriStartString', 'start', 'rewritePrefix'],
  systemSuffix: ['systemIdSuffix', 'end', 'uri'],
  uriSuffix: ['uriSuffix', 'end', 'uri'],
};

interface Entry {
  readonly from: string;
  readonly how: 'whole' | 'start' | 'end';
  readonly to: string;
  readonly base: string;
}

const resolved = (reference: string, base: string): string =>
  URL.canParse(reference, base) ? new URL(reference, base).href : '';

/** The path that a reference leads to from a file, unless that is no local file. */
export function localPath(reference: string, base: string): string | undefined {
  try {
    return fileURLToPath(resolved(reference.replaceAll('\\', '/').replace(/%(?![\da-f]{2})/gi, '%25'), base));
  } catch {
    return undefined;
  }
}

export class Catalog {
  /** One list for each file, in the order in which they count. */
  readonly #lists: Entry[][] = [];

  /** `read` gives the top element of a file, or reports why not. */
  constructor(path: string | undefined, read: (path: string) => Element | undefined) {
    const paths = new Set(path === undefined ? [] : [path]);
    for (const each of paths) {
      const entries: Entry[] = [];
      const visit = (element: Element, outer: string): void => {
        const get = (name: string): string => element.attribute(name)?.text ?? '';
        const [kind, base] = [nameIn(element.name), resolved(get('xml:base'), outer)];
        const [from, how, to] = (Object.hasOwn(ENTRIES, kind) && ENTRIES[kind]) || [];
        if (from && how && to && get(from) !== '') entries.push({ from: get(from), how, to: get(to), base });
        const next = kind === 'nextCatalog' ? localPath(get('catalog'), base) : undefined;
        if (next) paths.add(next);
        for (const child of element.parsedChildren) visit(child, base);
      };
      const top = read(each);
      if (top) visit(top, pathToFileURL(each).href);
      const rank = ({ how }: Entry): number => ['whole', 'start', 'end'].indexOf(how);
      this.#lists.push(entries.sort((a, b) => rank(a) - rank(b) || b.from.length - a.from.length));
    }
  }

  pathFor(id: string): string | undefined {
    const entry = this.#lists
      .flat()
      .find(({ from, how }) =>
        how === 'whole' ? id === from : how === 'start' ? id.startsWith(from) : id.endsWith(from),
      );
    return entry && localPath(entry.to + (entry.how === 'start' ? id.slice(entry.from.length) : ''), entry.base);
  }
}
