// The definitions of a module, each made once for what it stands for.
import type { Definition, NamedType, Type } from '../../description.js';
import type { XsdNode } from '../read/node.js';
import type { SchemaSet } from '../read/schema-set.js';

/** What to call the type of a node: by its own name, or else by those of the declarations around it. */
export function namesFor(node: XsdNode): string[] {
  const around: string[] = [];
  for (let at: XsdNode | undefined = node; at; at = at.parent)
    if (at.get('name')) around.push(at.get('name') as string);
  const short = around.map((name) => name.replace(/(?<=.)[._-]?(?:Type|(?<=[._-])type)$/, ''));
  const namespace = node.file.target.match(/[a-z][a-z\d]+/gi)?.at(-1) ?? '';
  const own = node.get('name') ? (around[0] as string) : `${short[1] ?? ''} ${short[0]}`;
  return [short[0] ?? 'value', own, node.get('name') ? `${namespace} ${own}` : short.slice(0, 3).reverse().join(' ')];
}

export class Definitions {
  readonly #set: SchemaSet;
  readonly #made: Map<string, Definition> = new Map();
  readonly #ids: Map<object, number> = new Map();
  readonly #waiting: (() => void)[] = [];

  constructor(set: SchemaSet) {
    this.#set = set;
  }

  /** `key` has texts, and objects that count by identity. The type is made later, since it may hold itself. */
  named(key: readonly unknown[], about: Pick<Definition, 'names' | 'isExported'>, make: () => Type): NamedType {
    const mark = JSON.stringify(key.map((each) => (Object(each) === each ? this.#idOf(each as object) : [each])));
    let definition = this.#made.get(mark);
    if (!definition) {
      const comments: string[] = [];
      const made: Definition = { ...about, type: { kind: 'string' }, comments };
      this.#made.set(mark, made);
      this.#waiting.push(() => {
        this.#set.onWarning = (text) => comments.includes(text) || comments.push(text);
        made.type = make();
      });
      definition = made;
    }
    return { kind: 'named', definition };
  }

  /** Makes the types of all definitions, and of those that they ask for. */
  complete(): void {
    for (const make of this.#waiting) make();
  }

  #idOf(each: object): number {
    return this.#ids.get(each) ?? this.#ids.set(each, this.#ids.size).size - 1;
  }
}
