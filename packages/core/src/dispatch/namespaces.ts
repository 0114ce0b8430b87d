import { Fatal } from '../diagnostics/diagnostic.js';
import { AttributeList } from '../reading/attributes.js';
import { attributePlace, type Place } from '../source/source.js';
import { isQualifiedName } from '../text/characters.js';
import { localNameOf } from '../text/names.js';
import { shorten } from '../text/printable.js';

const XML: string = 'http://www.w3.org/XML/1998/namespace';
const XMLNS: string = 'http://www.w3.org/2000/xmlns/';

/** The prefixes that one element declares. The default namespace has the prefix `''`. */
export interface NamespaceScope {
  readonly declared: ReadonlyMap<string, string>;
  readonly outer: NamespaceScope | undefined;
}

/** The namespace of a prefix. Under `xmlns=""`, that of the prefix `''` is `''`. */
export function findNamespace(scope: NamespaceScope | undefined, prefix: string): string | undefined {
  for (let at = scope; at; at = at.outer) if (at.declared.has(prefix)) return at.declared.get(prefix);
  return prefix === 'xml' ? XML : undefined;
}

/** Every prefix in scope. */
export function namespacesIn(scope: NamespaceScope | undefined): Map<string, string> {
  return new Map(scope ? [...namespacesIn(scope.outer), ...scope.declared] : []);
}

/** Why Namespaces in XML 1.0 forbids a declaration, if it does. */
function faultOfBinding(prefix: string, namespace: string): string | undefined {
  if (prefix === 'xmlns') return 'the prefix "xmlns" is reserved, and is never declared';
  if (namespace === XMLNS) return 'this namespace is reserved for the declarations themselves';
  if ((prefix === 'xml') !== (namespace === XML)) return `the prefix "xml" and ${XML} go only with each other`;
  return prefix !== '' && namespace === '' ? 'only the default namespace may be empty' : undefined;
}

/** The attributes of most tags: none has a prefix or declares a namespace. */
function withoutPrefixes({ pairs }: AttributeList): AttributeList | undefined {
  const namespaces: string[] = [];
  for (let i = 0; i < pairs.length; i += 2) {
    if (pairs[i] === 'xmlns' || pairs[i]?.includes(':')) return undefined;
    namespaces.push('');
  }
  return new AttributeList(pairs, namespaces);
}

/** Takes the `xmlns` attributes out of a tag, and finds the namespaces of the element and of the other attributes. */
export function resolveNamespaces(
  name: string,
  written: AttributeList,
  outer: NamespaceScope | undefined,
  at: Place,
): { scope: NamespaceScope | undefined; namespace: string; attributes: AttributeList } {
  const plain = name.includes(':') ? undefined : withoutPrefixes(written);
  if (plain) return { scope: outer, namespace: findNamespace(outer, '') ?? '', attributes: plain };
  const malformed = (attribute: string | undefined, message: string, help?: string): Fatal =>
    new Fatal({ code: 'malformed-xml', message, help, at: attributePlace(at, attribute) });
  const checkForm = (qualified: string, attribute?: string): void => {
    if (!qualified.includes(':') || isQualifiedName(qualified)) return;
    const help = 'a name may have one colon, and each part must start with a letter or "_"';
    throw malformed(attribute, `"${shorten(qualified)}" is not of the form prefix:name`, help);
  };
  checkForm(name);
  if (name.startsWith('xmlns:'))
    throw malformed(undefined, 'an element cannot have the prefix "xmlns"', 'choose another prefix');
  const declared = new Map<string, string>();
  const pairs: string[] = [];
  for (let i = 0; i < written.pairs.length; i += 2) {
    const [attribute, value] = written.pairs.slice(i, i + 2) as [string, string];
    checkForm(attribute, attribute);
    if (attribute === 'xmlns' || attribute.startsWith('xmlns:')) {
      const prefix = attribute.slice('xmlns:'.length);
      const fault = faultOfBinding(prefix, value);
      if (fault) throw malformed(attribute, `${shorten(attribute)} cannot be bound to this namespace`, fault);
      declared.set(prefix, value);
    } else pairs.push(attribute, value);
  }
  const scope = declared.size > 0 ? { declared, outer } : outer;

  const namespaceOf = (qualified: string, attribute?: string): string => {
    const [prefix = '', local] = qualified.split(':');
    if (local === undefined) return attribute ? '' : (findNamespace(scope, '') ?? '');
    const namespace = findNamespace(scope, prefix);
    if (namespace) return namespace;
    throw malformed(
      attribute,
      `the prefix "${shorten(prefix)}" is not declared`,
      `add xmlns:${shorten(prefix)}="…" to this element or one around it`,
    );
  };
  const namespace = namespaceOf(name);
  const seen = new Set<string>();
  const namespaces = pairs
    .filter((_, i) => i % 2 === 0)
    .map((attribute) => {
      const uri = namespaceOf(attribute, attribute);
      if (seen.size === seen.add(`${localNameOf(attribute)} ${uri}`).size) {
        throw malformed(attribute, `the attribute "${shorten(attribute)}" is given twice, under two prefixes`);
      }
      return uri;
    });
  return { scope, namespace, attributes: new AttributeList(pairs, namespaces) };
}
