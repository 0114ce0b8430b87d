/** Names an external entity or DTD. */
export interface ExternalId {
  readonly publicId: string | undefined;
  readonly systemId: string;
  /** The path of the file that declares it, which a relative `systemId` starts from. */
  readonly base: string | undefined;
}

/** A general or parameter entity. It has either a `value` or an `external` identifier. */
export interface Entity {
  readonly name: string;
  readonly value?: string;
  readonly external?: ExternalId;
  /** Declared with NDATA: not XML, so it cannot be referred to. */
  readonly unparsed?: boolean;
}

/** What an ATTLIST says about one attribute. */
export interface AttributeDeclaration {
  /** Any type but CDATA: spaces in the value are collapsed. */
  readonly tokenized: boolean;
  readonly fallback: string | undefined;
}

/** What a DOCTYPE declares. */
export class Dtd {
  /** The name that the DOCTYPE gives the top element. */
  root: string | undefined;
  /** The system identifier of an external DTD that was not read. */
  skipped: string | undefined;
  readonly entities: Map<string, Entity> = new Map();
  readonly parameters: Map<string, Entity> = new Map();
  /** By element, then by attribute. */
  readonly attributes: Map<string, Map<string, AttributeDeclaration>> = new Map();
  /** What a validator needs, as declarations that refer to no entity. */
  readonly declarations: string[] = [];
}

/** A tokenized attribute's value. */
export function collapseSpaces(value: string): string {
  return value.split(' ').filter(Boolean).join(' ');
}

/** Normalises and completes an element's names and values as its ATTLIST says. Gives how many it added. */
export function applyAttributeList(declared: ReadonlyMap<string, AttributeDeclaration>, pairs: string[]): number {
  const given = new Set<string>();
  for (let i = 0; i < pairs.length; i += 2) {
    given.add(pairs[i] as string);
    if (declared.get(pairs[i] as string)?.tokenized) pairs[i + 1] = collapseSpaces(pairs[i + 1] as string);
  }
  for (const [name, { fallback }] of declared)
    if (fallback !== undefined && !given.has(name)) pairs.push(name, fallback);
  return pairs.length / 2 - given.size;
}
