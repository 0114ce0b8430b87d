// What the schemas of a module are called.
import { groupBy } from '../../mapping/group-by.js';
import type { Definition } from '../description.js';

/** The words of the language, the globals that a user will want beside the schemas, and the module's own names. */
const RESERVED: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports extends
  false finally for function if implements import in instanceof interface let module new null package private protected public
  require return static super switch this throw true try typeof undefined var void while with yield
  console document fetch global globalThis process window array date error map object promise record set string
  anyElement choice defineRules fromSchema instantOf namespaces xmlElement z`.split(/\s+/),
);

export const capitalized = (word: string): string => word.replace(/^./, (first) => first.toUpperCase());

function identifierOf(name: string): string {
  const words = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/[A-Za-z][A-Za-z\d]*/g) ?? ['element'];
  const camel = words
    .map(capitalized)
    .join('')
    .replace(/^[A-Z]+(?![a-z])|^./, (head) => head.toLowerCase());
  return RESERVED.has(camel) ? `${camel}Element` : camel;
}

/** Gives each definition the first of its names that no other wants as much. Only a tie in all of them takes a number. */
export function identifiersOf(definitions: readonly Definition[]): Map<Definition, string> {
  const identifiers = new Map<Definition, string>();
  const taken = new Set<string>();
  const give = (definition: Definition, identifier: string): void => {
    identifiers.set(definition, identifier);
    taken.add(identifier);
  };
  const nameAt = ({ names }: Definition, rank: number): string => identifierOf(names[rank] ?? names.at(-1) ?? '');
  let left = definitions;
  for (let rank = 0; left.some(({ names }) => rank < names.length); rank++) {
    const wanted = left.map((each) => nameAt(each, rank));
    for (const [name, [first, rival]] of groupBy(left.keys(), (i) => wanted[i] as string))
      if (!taken.has(name) && rival === undefined) give(left[first as number] as Definition, name);
    left = left.filter((each) => !identifiers.has(each));
  }
  for (const definition of left) {
    const name = nameAt(definition, -1);
    let identifier = taken.has(name) ? `other${capitalized(name)}` : name;
    for (let i = 2; taken.has(identifier); i++) identifier = name + i;
    give(definition, identifier);
  }
  return identifiers;
}
