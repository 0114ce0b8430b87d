// Describes `key`, `keyref` and `unique`, and the types ID and IDREF, as the metadata `unique`.
import { groupBy } from '../../../mapping/group-by.js';
import { parseKeyPath } from '../../../mapping/key-paths.js';
import { nameIn } from '../../../mapping/names/names.js';
import type { Selection, Unique } from '../../../schemas/meta.js';
import { keyOf, type XsdNode } from '../read/node.js';
import type { SimpleType } from '../types/model.js';
import type { Prefixes } from './prefixes.js';

/** The alternatives of an XPath, with the module's prefixes. Those that can select nothing are left out. */
function pathsOf(node: XsdNode | undefined, prefixes: Prefixes): string[] {
  if (!node) return [];
  const nameOf = (step: string): { uri: string; local: string } => ({
    uri: step.includes(':') ? node.uriOf(step.slice(0, step.indexOf(':')), 'xpath') : '',
    local: nameIn(step),
  });
  try {
    const paths = parseKeyPath((node.get('xpath') ?? '').replace(/child\s*::/g, '').replace(/attribute\s*::/g, '@'));
    return paths.flatMap(({ isDeep, steps, attribute }) => {
      if (prefixes.plain !== '' && steps.some((step) => step !== '*' && !step.includes(':'))) {
        node.warn(
          `${node.get('xpath')} selects nothing, since a name without a prefix is in no namespace`,
          'xpath',
          'give its names a prefix',
        );
        return [];
      }
      const names = steps.map((step) => (step === '*' ? step : prefixes.element(nameOf(step))));
      const last = attribute === undefined ? [] : [`@${prefixes.attribute(nameOf(attribute))}`];
      return [(isDeep ? './/' : '') + ([...names, ...last].join('/') || '.')];
    });
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    node.warn(`the XPath ${node.get('xpath')} is not followed`, 'xpath');
    return [];
  }
}

function selectionOf(constraint: XsdNode, prefixes: Prefixes): Selection | undefined {
  const of = pathsOf(constraint.child('selector'), prefixes).join(' | ');
  const by = constraint.all('field').map((field) => pathsOf(field, prefixes).join(' | '));
  return [of, ...by].includes('') || by.length === 0 ? undefined : { of, by };
}

/** Those of an element's declaration. */
export function keysOf(element: XsdNode, prefixes: Prefixes): Unique[] | undefined {
  const keys = element.all('key', 'unique');
  const refs = groupBy(element.all('keyref'), (ref) =>
    keys.find((key) => ref.names('refer').map(keyOf).includes(keyOf(key.name))),
  );
  for (const ref of refs.get(undefined) ?? [])
    ref.warn(`the keyref "${ref.get('name')}" is not checked, since its key is not of the same element`, 'refer');
  const all = keys.flatMap((key): Unique[] => {
    const own = selectionOf(key, prefixes);
    const usedBy = (refs.get(key) ?? []).flatMap((ref) => selectionOf(ref, prefixes) ?? []);
    return own ? [{ ...own, ...(key.kind === 'key' && { required: true }), ...(usedBy.length > 0 && { usedBy }) }] : [];
  });
  return all.length > 0 ? all : undefined;
}

function roleOf({ variety }: SimpleType): string {
  if ('item' in variety) return roleOf(variety.item);
  return 'atomic' in variety && /^ID(?:REF)?$/.test(variety.atomic.name) ? variety.atomic.name : '';
}

interface Use {
  readonly element: string;
  /** `@` and its name, or `.` for the text. */
  readonly place: string;
  readonly role: string;
  readonly node: XsdNode;
}

/** Gathers where a document has its IDs, and the references to them. */
export class Ids {
  readonly #uses: Use[] = [];

  add(element: string, attribute: string | undefined, type: SimpleType, node: XsdNode): void {
    this.#uses.push({ element, place: attribute === undefined ? '.' : `@${attribute}`, role: roleOf(type), node });
  }

  /** For the top element. */
  keys(top: string): Unique[] {
    const [ids, refs] = [this.#pathsOf('ID', top), this.#pathsOf('IDREF', top)];
    if (ids.paths.length === 0) return [];
    const usedBy = refs.paths.length > 0 && ids.areAll && { usedBy: [{ of: refs.paths.join(' | ') }] };
    return [{ of: ids.paths.join(' | '), ...usedBy }];
  }

  #pathsOf(role: string, top: string): { paths: string[]; areAll: boolean } {
    let areAll = true;
    const paths = [...groupBy(this.#uses, ({ place }) => place)].flatMap(([place, uses]) => {
      if (place !== '.' && uses.every((use) => use.role === role)) return [`.//${place}`];
      return [...groupBy(uses, ({ element }) => element)].flatMap(([element, same]) => {
        const found = same.find((use) => use.role === role);
        if (!found) return [];
        if (same.every((use) => use.role === role))
          return place === '.' ? [`.//${element}`] : [`.//${element}/${place}`, ...(element === top ? [place] : [])];
        areAll = false;
        found.node.warn(
          `this ${role} is not compared with others, since another <${element}> has something else there`,
        );
        return [];
      });
    });
    return { paths, areAll };
  }
}
