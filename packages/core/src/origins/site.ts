// What the origins of a parse have in common, so that each needs no more than its offset.
import type { Secrets } from '../secrets/secrets.js';
import type { Source } from '../source/source.js';
import { TextSource } from '../source/text-source.js';
import type { Origin, Spelling } from './origin.js';
import type { Parts } from './part-holders.js';

/** What a site needs to know of an element. */
interface Element {
  readonly source: Source;
  readonly offset: number;
  readonly inSecretGroup: boolean;
  readonly node: { readonly path: string; readonly id: number };
}

/** An object as it is made for an element, or as a schema gives it. */
type State = 'made' | 'parsed';

/** The elements of one path in one source. */
export class Site {
  source: Source;
  /** How much has been cut from the start of the source, since offsets were taken. */
  cut: number = 0;
  /** The least and the greatest of those offsets. */
  first: number;
  last: number;
  readonly path: string;
  readonly secrets: Secrets;
  readonly spelling: Spelling | undefined;
  readonly inSecretGroup: boolean;
  /** The stream's item that it is for, until that has a text of its own. */
  item: ItemSites | undefined;
  readonly parts: Parts;
  /** The states in which one of its objects has been sampled. The sites of a stream's items share them. */
  readonly #sampled: Record<State, boolean>;
  #way: Way | undefined = undefined;

  constructor(
    element: Element,
    spelling: Spelling | undefined,
    { secrets, parts, item }: Sites,
    earlier: Site | undefined,
  ) {
    this.source = element.source;
    this.first = this.last = element.offset;
    this.path = element.node.path;
    this.secrets = secrets;
    this.spelling = spelling;
    this.inSecretGroup = element.inSecretGroup;
    this.item = item;
    this.parts = parts;
    const isAlike =
      earlier?.path === this.path && earlier.spelling === spelling && earlier.inSecretGroup === this.inSecretGroup;
    this.#sampled = isAlike ? earlier.#sampled : { made: false, parsed: false };
  }

  /** Is shown each of its objects, and has the first one sampled. */
  see(object: object, state: State): void {
    // Not by `[state]`, which the engine does in its slowest way.
    if (state === 'made' ? this.#sampled.made : this.#sampled.parsed) return;
    this.#sampled[state] = true;
    this.parts.sample(object, this);
  }

  originAt(offset: number): Origin {
    const origin = {
      source: this.source,
      offset: offset - this.cut,
      path: this.path,
      site: this,
      secrets: this.secrets,
      spelling: this.spelling,
      inSecretGroup: this.inSecretGroup,
      values: undefined,
      sharesObject: false,
      input: undefined,
      before: undefined,
      referred: undefined,
      value: undefined,
    };
    this.item?.origins.push(origin);
    return origin;
  }

  /** One way in which its elements give a value. */
  way(property: string | undefined, attribute: string | undefined, isItem: boolean): Way {
    let way = this.#way;
    for (let left = RECENT_WAYS; way && left > 0; left--, way = way.earlier)
      if (way.property === property && way.attribute === attribute && way.isItem === isItem) return way;
    this.#way = { site: this, property, attribute, isItem, earlier: way ? undefined : this.#way };
    return this.#way;
  }
}

/** The keys of a record are without end, so only so many ways are kept for a site. */
const RECENT_WAYS: number = 16;

/** All that is noted of a value which is no secret and holds no variable, but for its offset and itself. */
export interface Way {
  readonly site: Site;
  readonly property: string | undefined;
  readonly attribute: string | undefined;
  readonly isItem: boolean;
  readonly earlier: Way | undefined;
}

/** The sites of one item of a stream, and the origins that have been made of them. */
export class ItemSites {
  readonly sites: Site[] = [];
  readonly origins: Origin[] = [];

  /** Gives them a copy of the item's own text, so that keeping the item does not keep a stream's chunk. */
  detach(): void {
    const { sites, origins } = this;
    const [only] = sites;
    if (!only) return;
    if (sites.every(({ source }) => source === only.source)) cutOut(sites, origins);
    else {
      const bySource = new Map(sites.map(({ source }): [Source, [Site[], Origin[]]] => [source, [[], []]]));
      for (const site of sites) bySource.get(site.source)?.[0].push(site);
      for (const origin of origins) bySource.get(origin.source)?.[1].push(origin);
      for (const each of bySource.values()) cutOut(...each);
    }
  }
}

/** For sites of one source. */
function cutOut(sites: readonly Site[], origins: readonly Origin[]): void {
  let { source, first, last } = sites[0] as Site;
  if (!(source instanceof TextSource)) return;
  for (const site of sites) {
    first = Math.min(first, site.first);
    last = Math.max(last, site.last);
  }
  source = source.excerpt(first, last);
  for (const site of sites) {
    site.source = source;
    site.cut = first;
    site.item = undefined;
  }
  for (const origin of origins) {
    origin.source = source;
    origin.offset -= first;
  }
}

/** The sites of one parse. */
export class Sites {
  readonly secrets: Secrets;
  readonly parts: Parts;
  /** The stream's item that is being read. */
  item: ItemSites | undefined = undefined;
  /** The last one of each path. */
  readonly #recent: (Site | undefined)[] = [];

  constructor(secrets: Secrets, parts: Parts) {
    this.secrets = secrets;
    this.parts = parts;
  }

  of(element: Element, spelling?: Spelling): Site {
    const { node, offset } = element;
    // A path's objects have a spelling and its single values none, and the two must not push each other out.
    const slot = node.id * 2 + (spelling ? 1 : 0);
    let site = this.#recent[slot];
    if (
      site === undefined ||
      site.source !== element.source ||
      site.spelling !== spelling ||
      site.inSecretGroup !== element.inSecretGroup ||
      site.item !== this.item ||
      site.path !== node.path
    ) {
      site = this.#recent[slot] = new Site(element, spelling, this, site);
      this.item?.sites.push(site);
    }
    if (offset > site.last) site.last = offset;
    else if (offset < site.first) site.first = offset;
    return site;
  }

  /** Until `endItem`, sites are those of one item of a stream. */
  startItem(): ItemSites {
    this.item = new ItemSites();
    return this.item;
  }

  endItem(): void {
    this.item = undefined;
  }
}
