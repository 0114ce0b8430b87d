// Prints a description as a module of rules.
import type { ValuePlace } from '../../mapping/mapping.js';
import type { Definition, Description, NamedType, ObjectType, Type } from '../description.js';
import { keyOf, listed, quoted } from './code.js';
import { capitalized, identifiersOf } from './identifiers.js';
import { Order, typesIn } from './order.js';

/** A module in parts, so that it can also be run as the body of a function. */
export interface Printed {
  readonly imports: string;
  readonly statements: string;
  /** The expression for the rules. */
  readonly rules: string;
}

/** The tree option `as` leaves alone the names that XML itself defines. */
const isBuiltIn = (name: string): boolean => /^(?:xmlns|xsi|xml)(?::|$)/.test(name);

/** The place of most single values, which then need not say it. */
function usualPlaceIn(types: readonly Type[]): ValuePlace | undefined {
  const places = types.flatMap((type) =>
    type.kind === 'object'
      ? [...type.fields].flatMap(([key, { xml }]) => (isBuiltIn(key) || xml?.flag ? [] : [xml?.as]))
      : [],
  );
  const count = (place: ValuePlace): number => places.filter((each) => each === place).length;
  if (count('element') > count('attribute')) return 'element';
  return count('attribute') > 0 ? 'attribute' : undefined;
}

export function printModule(description: Description, hasTypes: boolean): Printed {
  return new Printer(description, hasTypes).print();
}

class Printer {
  readonly #description: Description;
  readonly #hasTypes: boolean;
  readonly #order: Order;
  readonly #identifiers: ReadonlyMap<Definition, string>;
  readonly #usualPlace: ValuePlace | undefined;
  readonly #printed: Set<Definition> = new Set();
  /** What the module takes from ts-digester. */
  readonly #imports: Set<string> = new Set(['fromSchema']);

  constructor(description: Description, hasTypes: boolean) {
    this.#description = description;
    this.#hasTypes = hasTypes;
    this.#order = new Order([...description.tops.values()]);
    this.#identifiers = identifiersOf(this.#order.definitions);
    this.#usualPlace = usualPlaceIn(this.#order.definitions.flatMap(({ type }) => typesIn(type)));
  }

  print(): Printed {
    const { tops, namespaces } = this.#description;
    const statements = this.#order.definitions.flatMap((definition) => this.#define(definition));
    const uris = [...namespaces].map(([prefix, uri]) => `${keyOf(prefix)}: ${quoted(uri)}`);
    const needsZod = statements.length > 0;
    if (uris.length > 0) statements.push(`const namespaces = ${listed('{', uris, '}')};`);
    const options = [this.#usualPlace && `as: '${this.#usualPlace}'`, uris.length > 0 && 'namespaces'].filter(Boolean);
    const last = options.length > 0 ? `, { ${options.join(', ')} }` : '';
    const [[name, type] = [], other] = tops;
    if (other) this.#imports.add('defineRules');
    const nodes = [...tops].map(([key, each]) => `${keyOf(key)}: fromSchema(${this.#schema(each)})`);
    const rules =
      other || name === undefined || !type
        ? `defineRules(${listed('{', nodes, '}')}${last})`
        : `fromSchema(${quoted(name)}, ${this.#schema(type)}${last})`;
    const zod = needsZod ? "import * as z from 'zod';\n" : '';
    return {
      imports: `import { ${[...this.#imports].sort().join(', ')} } from 'ts-digester';\n${zod}`,
      statements: spaced(statements),
      rules,
    };
  }

  #identifier(definition: Definition): string {
    return this.#identifiers.get(definition) as string;
  }

  /** The compiler cannot infer a type that holds itself, so that one is written out. */
  #define(definition: Definition): string[] {
    const identifier = this.#identifier(definition);
    const constant = `const ${identifier} = ${this.#schema(definition.type)};`;
    this.#printed.add(definition);
    if (!this.#hasTypes) return [constant];
    const exported = `export type ${capitalized(identifier)} =`;
    if (this.#order.isRecursive(definition))
      return [`${exported} ${this.#output(definition.type)};`.replace(' \n', '\n'), constant];
    const isTop = [...this.#description.tops.values()].some(
      (top) => top.kind === 'named' && top.definition === definition,
    );
    return isTop ? [constant, `${exported} z.infer<typeof ${identifier}>;`] : [constant];
  }

  /** `implied` is the place that needs no saying. */
  #schema(type: Type, implied?: ValuePlace): string {
    const meta = Object.entries(type.xml ?? {})
      .filter(([key, value]) => value !== undefined && !(key === 'as' && value === implied))
      .map(([key, value]) => `${key}: ${typeof value === 'string' ? quoted(value) : value}`);
    return [
      this.#bareSchema(type),
      type.isNullable ? '.nullable()' : '',
      type.isOptional ? '.optional()' : '',
      meta.length > 0 ? `.meta({ xml: { ${meta.join(', ')} } })` : '',
    ].join('');
  }

  #bareSchema(type: Type): string {
    switch (type.kind) {
      case 'anyElement':
        this.#imports.add('anyElement');
        return 'anyElement()';
      case 'list':
        return `z.array(${this.#schema(type.item)})`;
      case 'record':
        return `z.record(${this.#schema(type.key)}, ${this.#schema(type.item)})`;
      case 'object':
        return this.#object(type, []);
      case 'union': {
        const options = [...type.options].map(([name, option]) => {
          const tag = `${keyOf(type.tag)}: z.literal(${quoted(name)})`;
          return option.kind === 'object'
            ? this.#object(option, [tag])
            : `${this.#reference(option)}.extend({ ${tag} })`;
        });
        return listed(`z.discriminatedUnion(${quoted(type.tag)}, [`, options, '])');
      }
      case 'named':
        return this.#reference(type);
      default:
        return `z.${type.kind}()`;
    }
  }

  #object({ fields, rest }: ObjectType, first: readonly string[]): string {
    const entries = [...fields].map(([key, field]) => {
      const schema = this.#schema(field, isBuiltIn(field.xml?.name ?? key) ? undefined : this.#usualPlace);
      return key === schema ? key : `${keyOf(key)}: ${schema}`;
    });
    const catchall = rest ? `.catchall(${this.#schema(rest, this.#usualPlace)})` : '';
    return listed('z.object({', [...first, ...entries], '})') + catchall;
  }

  #reference({ definition }: NamedType): string {
    const identifier = this.#identifier(definition);
    if (this.#printed.has(definition)) return identifier;
    return `z.lazy(()${this.#hasTypes ? `: z.ZodType<${capitalized(identifier)}>` : ''} => ${identifier})`;
  }

  /** The TypeScript type of what a schema gives. */
  #output(type: Type): string {
    return this.#bareOutput(type) + (type.isNullable ? ' | null' : '') + (type.isOptional ? ' | undefined' : '');
  }

  #objectOutput({ fields, rest }: ObjectType, first: readonly string[]): string {
    const members = [...fields].map(
      ([key, field]) => `${keyOf(key)}${field.isOptional ? '?' : ''}: ${this.#output(field)}`,
    );
    return listed('{', [...first, ...members, ...(rest ? ['[key: string]: unknown'] : [])], '}', ';');
  }

  #bareOutput(type: Type): string {
    switch (type.kind) {
      case 'anyElement':
        this.#imports.add('type XmlElement');
        return 'XmlElement';
      case 'list':
        return type.item.isNullable ? `(${this.#output(type.item)})[]` : `${this.#output(type.item)}[]`;
      case 'record':
        return `{ [key: string]: ${this.#output(type.item)} }`;
      case 'object':
        return this.#objectOutput(type, []);
      case 'union':
        return [...type.options]
          .map(([name, option]) => {
            const tag = `${keyOf(type.tag)}: ${quoted(name)}`;
            return `\n  | ${option.kind === 'object' ? this.#objectOutput(option, [tag]) : `({ ${tag} } & ${this.#output(option)})`}`;
          })
          .join('');
      case 'named': {
        const identifier = this.#identifier(type.definition);
        return this.#order.isRecursive(type.definition) ? capitalized(identifier) : `z.infer<typeof ${identifier}>`;
      }
      default:
        return type.kind === 'int' ? 'number' : type.kind;
    }
  }
}

/** Schemas of one line stand together, and the others apart. */
function spaced(statements: readonly string[]): string {
  const isShort = (statement: string | undefined): boolean => /^const (?!namespaces ).*$/.test(statement ?? '');
  return statements.map((each, i) => `${each}\n${isShort(each) && isShort(statements[i + 1]) ? '' : '\n'}`).join('');
}
