// Prints a description as a module of rules.
import type { ValuePlace } from '../../mapping/mapping.js';
import type { Definition, Description, NamedType, Type } from '../description.js';
import { chained, comment, keyOf, listed, literalOf, quoted } from './code.js';
import { capitalized, identifiersOf } from './identifiers.js';
import { DefinitionOrder, typesIn } from './order.js';
import { isObject, outputOf } from './output-type.js';
import { checkCall, instantFunction, LEXICAL } from './values.js';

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

/** The body of a function can export nothing. */
export type Form = 'TypeScript' | 'JavaScript' | 'function';

export function printModule(description: Description, form: Form): Printed {
  return new Printer(description, form).print();
}

class Printer {
  readonly #description: Description;
  readonly #hasTypes: boolean;
  readonly #export: string;
  readonly #order: DefinitionOrder;
  readonly #identifiers: ReadonlyMap<Definition, string>;
  readonly #usualPlace: ValuePlace | undefined;
  readonly #printed: Set<Definition> = new Set();
  /** What the module takes from ts-digester. */
  readonly #imports: Set<string> = new Set(['fromSchema']);

  constructor(description: Description, form: Form) {
    this.#description = description;
    this.#hasTypes = form === 'TypeScript';
    this.#export = form === 'function' ? '' : 'export ';
    this.#order = new DefinitionOrder([...description.tops.values()]);
    this.#identifiers = identifiersOf(this.#order.definitions);
    this.#usualPlace = usualPlaceIn(this.#order.definitions.flatMap(({ type }) => typesIn(type)));
  }

  print(): Printed {
    const { tops, namespaces } = this.#description;
    const statements = this.#order.definitions.flatMap((definition) => this.#define(definition));
    const types = [...tops.values(), ...this.#order.definitions.map(({ type }) => type)].flatMap(typesIn);
    if (types.some(({ checks }) => checks?.some(({ kind }) => kind === 'temporal')))
      statements.unshift(instantFunction(this.#typed));
    const uris = [...(namespaces ?? [])].map(([prefix, uri]) => `${keyOf(prefix)}: ${quoted(uri)}`);
    if (uris.length > 0) statements.push(`const namespaces = ${listed('{', uris, '}')};`);
    const options = [
      this.#usualPlace && `as: '${this.#usualPlace}'`,
      namespaces && (uris.length > 0 ? 'namespaces' : 'namespaces: {}'),
    ].filter(Boolean);
    const last = options.length > 0 ? `, { ${options.join(', ')} }` : '';
    const [[name, type] = [], other] = tops;
    if (other) this.#imports.add('defineRules');
    const nodes = [...tops].map(([key, each]) => `${keyOf(key)}: fromSchema(${this.#schema(each)})`);
    const rules =
      other || name === undefined || !type
        ? `defineRules(${listed('{', nodes, '}')}${last})`
        : `fromSchema(${quoted(name)}, ${this.#schema(type)}${last})`;
    const zod = types.some(({ kind }) => kind !== 'anyElement') ? "import * as z from 'zod';\n" : '';
    return {
      imports: `import { ${[...this.#imports].sort().join(', ')} } from 'ts-digester';\n${zod}`,
      statements: spaced(statements),
      rules,
    };
  }

  #identifier(definition: Definition): string {
    return this.#identifiers.get(definition) as string;
  }

  readonly #typed = (text: string): string => (this.#hasTypes ? text : '');

  /** The compiler cannot infer a type that holds itself, so that one is written out. */
  #define(definition: Definition): string[] {
    const { type, isExported, comments = [] } = definition;
    const identifier = this.#identifier(definition);
    const annotation = this.#order.isRecursive(definition)
      ? this.#typed(`: z.ZodType<${capitalized(identifier)}>`)
      : '';
    const constant = `${comments.map(comment).join('')}${isExported ? this.#export : ''}const ${identifier}${annotation} = ${this.#schema(type)};`;
    this.#printed.add(definition);
    if (!this.#hasTypes) return [constant];
    const exported = `export type ${capitalized(identifier)} =`;
    if (this.#order.isRecursive(definition))
      return [`${exported} ${outputOf(type, this.#typeName)};`.replace(/^(.*=) \n/, '$1\n'), constant];
    const inferred = `${exported} z.infer<typeof ${identifier}>;`;
    if (isExported) return [`${constant}\n${inferred}`];
    const isTop = [...this.#description.tops.values()].some(
      (top) => top.kind === 'named' && top.definition === definition,
    );
    return isTop ? [constant, inferred] : [constant];
  }

  readonly #typeName = (definition: Definition | 'XmlElement'): string => {
    if (definition === 'XmlElement') {
      this.#imports.add('type XmlElement');
      return definition;
    }
    const identifier = this.#identifier(definition);
    const isNamed = definition.isExported || this.#order.isRecursive(definition);
    if (isNamed) return capitalized(identifier);
    return isObject(definition.type) && definition.type.kind !== 'anyElement'
      ? `z.infer<typeof ${identifier}>`
      : outputOf(definition.type, this.#typeName);
  };

  /** `implied` is the place that needs no saying. */
  #schema(type: Type, implied?: ValuePlace): string {
    const { checks = [], whenEmpty, description } = type;
    const xml = { ...type.xml, ...(type.xml?.as === implied && { as: undefined }) };
    const isCodec = type.kind === 'named' && type.definition.type.kind in LEXICAL;
    const calls = checks.map((check) => checkCall(check, isCodec));
    const outer = [
      type.isNullable && '.nullable()',
      type.default === undefined ? type.isOptional && '.optional()' : `.default(${literalOf(type.default)})`,
      description && `.describe(${quoted(description)})`,
      Object.values(xml).some((each) => each !== undefined) && `.meta({ xml: ${literalOf(xml)} })`,
    ].filter((call) => typeof call === 'string');
    const bare = this.#bareSchema(type);
    if (whenEmpty === undefined) return chained(bare, [...calls, ...outer]);
    return chained(
      `z.preprocess((text) => (text === '' ? ${quoted(whenEmpty)} : text), ${chained(bare, calls)})`,
      outer,
    );
  }

  #bareSchema(type: Type): string {
    switch (type.kind) {
      case 'anyElement':
        this.#imports.add('anyElement');
        return 'anyElement()';
      case 'strictBoolean':
      case 'decimal':
      case 'double':
        return LEXICAL[type.kind](this.#typed);
      case 'enum': {
        const values = type.values.map(literalOf);
        const open = type.values.every((each) => typeof each === 'string') ? 'z.enum([' : 'z.literal([';
        const schema = values.length === 1 ? `z.literal(${values[0]})` : listed(open, values, '])');
        return type.through ? `${this.#schema(type.through)}.pipe(${schema})` : schema;
      }
      case 'list':
        return `z.array(${this.#schema(type.item)})`;
      case 'record':
        return `z.record(${this.#schema(type.key)}, ${this.#schema(type.item)})`;
      case 'object': {
        const catchall = type.rest ? `.catchall(${this.#schema(type.rest, this.#usualPlace)})` : '';
        return listed('z.object({', this.#entries(type.fields), '})') + catchall;
      }
      case 'union': {
        const { options, discriminator } = type;
        const open = discriminator ? `z.discriminatedUnion(${quoted(discriminator)}, [` : 'z.union([';
        return listed(
          open,
          options.map((option) => this.#schema(option)),
          type.message ? `], ${quoted(type.message)})` : '])',
        );
      }
      case 'choice': {
        this.#imports.add('choice');
        const by = type.byType ? `, ${literalOf({ by: 'xsi:type', ...type.byType })}` : '';
        return listed(`choice(${quoted(type.tag)}, {`, this.#entries(type.options), `}${by})`);
      }
      case 'named':
        return this.#reference(type);
      default:
        return `z.${type.kind}()`;
    }
  }

  #entries(types: ReadonlyMap<string, Type>): string[] {
    return [...types].map(([key, type]) => {
      const schema = this.#schema(type, isBuiltIn(type.xml?.name ?? key) ? undefined : this.#usualPlace);
      return key === schema ? key : `${keyOf(key)}: ${schema}`;
    });
  }

  #reference({ definition }: NamedType): string {
    const identifier = this.#identifier(definition);
    if (this.#printed.has(definition)) return identifier;
    return `z.lazy(() => ${identifier})`;
  }
}

/** Schemas of one line stand together, and the others apart. */
function spaced(statements: readonly string[]): string {
  const isShort = (statement: string | undefined): boolean => /^const (?!namespaces ).*$/.test(statement ?? '');
  return statements.map((each, i) => `${each}\n${isShort(each) && isShort(statements[i + 1]) ? '' : '\n'}`).join('');
}
