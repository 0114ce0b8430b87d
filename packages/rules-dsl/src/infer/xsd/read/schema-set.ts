// Reads schema documents with all that they include and import, and finds their global components by name.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Diagnostic, Digester, type Run, suggest, tagOf } from '../../../core.js';
import { Element, type Parsed } from '../../../document/element.js';
import { Catalog, localPath } from './catalog.js';
import { keyOf, namespaceOf, type QName, XML, XS, XsdNode } from './node.js';

/** The attributes that XML itself defines. */
const XML_SCHEMA: string = `<schema xmlns="${XS}" targetNamespace="${XML}">
  <attribute name="lang"><simpleType><restriction base="token">
    <pattern value="([a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*)?"/>
  </restriction></simpleType></attribute>
  <attribute name="space"><simpleType><restriction base="token">
    <enumeration value="default"/><enumeration value="preserve"/>
  </restriction></simpleType></attribute>
  <attribute name="base" type="anyURI"/>
  <attribute name="id" type="ID"/>
  <attributeGroup name="specialAttrs">
    <attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
  </attributeGroup>
</schema>`;

/** Each has names of its own. */
export type Space = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup';

const spaceOf = ({ kind }: XsdNode): string => (kind.endsWith('Type') ? 'type' : kind);

/** A path as short as it can be said. */
function shown(path: string): string {
  const near = relative('.', path);
  return near.length < path.length && !isAbsolute(near) ? near : path;
}

export class SchemaSet {
  /** The top element of each document. Those that were asked for come first. */
  readonly documents: XsdNode[] = [];
  readonly given: readonly XsdNode[];
  /** Is told what the rules fall short of. */
  onWarning: (text: string) => void = () => {};
  readonly #report: Run['report'];
  readonly #layers: ReturnType<Digester['input']['layers']>;
  readonly #catalog: Catalog;
  readonly #byPath: Map<string, XsdNode | undefined> = new Map();
  readonly #globals: Map<string, Map<string, XsdNode>> = new Map();
  /** What each component of a `redefine` stands in place of. */
  readonly #originals: Map<XsdNode, XsdNode> = new Map();

  constructor(paths: readonly string[], catalog: string | undefined) {
    const digester = new Digester();
    this.#report = digester.open().report;
    this.#layers = digester.input.layers();
    this.#catalog = new Catalog(catalog, (path) => this.#read(path));
    this.given = paths.flatMap((path) => this.#open(path, '') ?? []);
    this.#add('xml.xsd', new Element(this.#layers.content(XML_SCHEMA) as Parsed), '');
    const unfound = [];
    for (const document of this.documents)
      unfound.push(...document.all('include', 'import', 'redefine', 'override').filter((each) => !this.#follow(each)));
    for (const each of unfound) this.#reportUnfound(each);
    for (const document of this.documents)
      for (const node of document.children)
        if (node.get('name') && !this.#table(node).has(keyOf(node.name))) this.#enter(node);
    // A document that redefines another may in turn be redefined by one that was read before it.
    for (const redefine of this.documents.toReversed().flatMap((each) => each.all('redefine', 'override'))) {
      for (const node of redefine.children) {
        const original = this.#table(node).get(keyOf(node.name));
        if (original && redefine.kind === 'redefine') this.#originals.set(node, original);
        this.#enter(node);
      }
    }
  }

  get diagnostics(): Diagnostic[] {
    return this.#report.list();
  }

  get hasErrors(): boolean {
    return this.#report.errors > 0;
  }

  globals(space: Space): XsdNode[] {
    return [...(this.#globals.get(space)?.values() ?? [])];
  }

  /** The component that an attribute of a node names. If there is none, that is reported. */
  find(space: Space, name: QName, from: XsdNode, attribute: string): XsdNode | undefined {
    const found = this.#globals.get(space)?.get(keyOf(name));
    for (let at = from.parent; at && (space !== 'type' || attribute === 'base'); at = at.parent)
      if (this.#originals.has(at) && spaceOf(at) === space && keyOf(at.name) === keyOf(name))
        return this.#originals.get(at);
    if (found) return found;
    const names = this.globals(space).map((each) => each.name);
    const twin = names.find(({ local }) => local === name.local);
    const known = names.flatMap(({ uri, local }) => (uri === name.uri ? [local] : []));
    const help = twin
      ? `the one that there is needs a prefix for the namespace "${twin.uri}"`
      : this.documents.some(({ file }) => file.target === name.uri)
        ? suggest(name.local, known)
        : `give the schema of the namespace "${name.uri}" with another --xsd`;
    return from.fail(`there is no ${space} "${name.local}"${name.uri && ` in "${name.uri}"`}`, help, attribute);
  }

  /** The same, for an attribute that has one name, if the node has that attribute. */
  referredTo(space: Space, from: XsdNode, attribute: string): XsdNode | undefined {
    const [name] = from.names(attribute);
    return name && this.find(space, name, from, attribute);
  }

  #table(node: XsdNode): Map<string, XsdNode> {
    const table = this.#globals.get(spaceOf(node)) ?? new Map();
    this.#globals.set(spaceOf(node), table);
    return table;
  }

  #enter(node: XsdNode): void {
    this.#table(node).set(keyOf(node.name), node);
  }

  #read(path: string): Element | undefined {
    const top = this.#layers.file(shown(path));
    return top && new Element(top);
  }

  /** `around` is the namespace for a document that has none of its own. */
  #open(path: string, around: string): XsdNode | undefined {
    const known = this.#byPath.get(resolve(path));
    const key =
      known && !known.get('targetNamespace') && known.file.target !== around
        ? `${resolve(path)} ${around}`
        : resolve(path);
    if (!this.#byPath.has(key)) {
      const top = this.#read(path);
      this.#byPath.set(key, top && this.#add(path, top, around));
    }
    return this.#byPath.get(key);
  }

  #add(path: string, top: Element, around: string): XsdNode | undefined {
    const target = top.attribute('targetNamespace')?.text.trim() || around;
    const schema = new XsdNode(top, { path, target, report: this.#report, onWarning: (text) => this.onWarning(text) });
    if (schema.kind !== 'schema' || namespaceOf(top) !== XS)
      return schema.fail(`${tagOf(top.name)} is not the top element of an XML Schema`, 'give a sample without --xsd');
    this.documents.push(schema);
    return schema;
  }

  /** Where the file of an include or an import may be. The last is where it should be put. */
  #placesOf(node: XsdNode): string[] {
    const location = node.get('schemaLocation');
    const listed = [location, node.get('namespace')].flatMap((id) => (id && this.#catalog.pathFor(id)) || []);
    if (!location) return listed;
    const local = localPath(location, pathToFileURL(node.file.path).href);
    return [
      ...listed,
      local ?? join(dirname(node.file.path), location.replace(/[?#].*/, '').replace(/.*[/:\\]/, '') || 'schema.xsd'),
    ];
  }

  /** Gives false if its file is not there. */
  #follow(node: XsdNode): boolean {
    const isImport = node.kind === 'import';
    const namespace = isImport ? (node.get('namespace') ?? '') : node.file.target;
    if (isImport && (namespace === XML || namespace === XS)) return true;
    const places = this.#placesOf(node);
    const path = places.find((each) => existsSync(each));
    const target = path === undefined ? undefined : this.#open(path, isImport ? '' : namespace)?.file.target;
    if (target !== undefined && target !== namespace)
      node.fail(
        `${shown(path as string)} is for the namespace "${target}", and not "${namespace}"`,
        'name the right file, or say where it is with --catalog',
      );
    return path !== undefined || places.length === 0;
  }

  #reportUnfound(node: XsdNode): void {
    const isGiven =
      node.kind === 'import' && this.documents.some(({ file }) => file.target === (node.get('namespace') ?? ''));
    if (isGiven) return;
    const help = `put it at ${shown(this.#placesOf(node).at(-1) as string)}, or say where it is with --catalog`;
    node.fail(
      `${node.get('schemaLocation') ?? node.get('namespace')} is not on this machine, and nothing is fetched`,
      help,
      'schemaLocation',
    );
  }
}
