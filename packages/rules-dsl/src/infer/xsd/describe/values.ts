// Describes simple types, and the values that a schema writes for them.
import { listOf, trimSpace } from '../../../core.js';
import type { Check, LexicalKind, Literal, Type } from '../../description.js';
import type { XsdNode } from '../read/node.js';
import { BUILT_IN, type BuiltIn } from '../types/built-in.js';
import { facetsOf, type SimpleType } from '../types/model.js';
import type { Types } from '../types/types.js';
import { type Definitions, namesFor } from './definitions.js';
import {
  boundsOf,
  digitsOf,
  hasForm,
  lengthChecks,
  matching,
  orderChecksOfText,
  patternChecks,
  rangeOf,
} from './facets.js';

/** A double keeps this many digits of any decimal. */
const EXACT_DIGITS: number = 15;
const SAFE: bigint = BigInt(Number.MAX_SAFE_INTEGER);
const TOKEN: BuiltIn = BUILT_IN.get('token') as BuiltIn;

const collapsed = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
const has = (type: SimpleType, facet: string): boolean => facetsOf(type, facet).length > 0;

/** A list or a union whose whole text is restricted is read as a token. */
function atomicOf(type: SimpleType): BuiltIn | undefined {
  if ('atomic' in type.variety) return type.variety.atomic;
  return has(type, 'pattern') || has(type, 'enumeration') ? TOKEN : undefined;
}

function whiteSpaceOf(type: SimpleType, { name }: BuiltIn): string {
  const own = /^(?:string|any\w+Type)$/.test(name) ? 'preserve' : name === 'normalizedString' ? 'replace' : 'collapse';
  return facetsOf(type, 'whiteSpace')[0]?.oneOf('value', 'preserve', 'replace', 'collapse') ?? own;
}

/** A number stays a string if its text has to match a pattern, or may have more digits than a double keeps. */
function kindOf(type: SimpleType, atomic: BuiltIn): 'string' | 'int' | 'bigint' | LexicalKind {
  const { kind } = atomic;
  if (kind === 'string' || kind === 'time' || kind === 'name') return 'string';
  if (kind === 'boolean') return has(type, 'pattern') && !takesWords(type) ? 'string' : 'strictBoolean';
  if (has(type, 'pattern')) return 'string';
  if (kind === 'decimal' || kind === 'double')
    return (digitsOf(type, 'totalDigits') ?? 0) > EXACT_DIGITS ? 'string' : kind;
  return rangeOf(type, atomic).some((end) => end !== undefined && (end > SAFE || end < -SAFE)) ? 'bigint' : 'int';
}

const matches = (type: SimpleType, text: string): boolean =>
  patternChecks(type).every((check) => check.kind !== 'regex' || new RegExp(check.source, 'u').test(text));
const takesWords = (type: SimpleType): boolean => matches(type, 'true') && matches(type, 'false');

/** What a text stands for, if it has the form of the type. */
export function valueIn(type: SimpleType, given: string): Literal | undefined {
  const atomic = atomicOf(type);
  if (!atomic) {
    const { variety } = type;
    if ('members' in variety)
      return variety.members.map((member) => valueIn(member, given)).find((value) => value !== undefined);
    const items = collapsed(given)
      .split(' ')
      .filter(Boolean)
      .map((each) => ('item' in variety ? valueIn(variety.item, each) : undefined));
    return items.includes(undefined) ? undefined : (items as Literal[]);
  }
  const value = atomicValue(type, atomic, given);
  const words = facetsOf(type, 'enumeration').map((each) => atomicValue(type, atomic, each.raw('value') ?? ''));
  return words.length === 0 || words.includes(value) ? value : undefined;
}

function atomicValue(type: SimpleType, atomic: BuiltIn, given: string): Literal | undefined {
  const text = whiteSpaceOf(type, atomic) === 'collapse' ? collapsed(given) : given;
  if (!hasForm(atomic, text) || !matches(type, text)) return undefined;
  const kind = kindOf(type, atomic);
  if (kind === 'strictBoolean') return text === 'true' || text === '1';
  if (kind === 'bigint') return BigInt(text.replace('+', ''));
  return kind === 'string' ? text : Number(text.replace('INF', 'Infinity'));
}

/** The texts of a string whose only facets are patterns that list words. */
function wordsOfPatterns({ restrictions }: SimpleType, atomic: BuiltIn): string[] {
  const [facets = [], more] = restrictions.filter((each) => each.length > 0);
  const isWords = (node: XsdNode): boolean => node.kind === 'pattern' && /^\w[\w|-]*$/.test(node.raw('value') ?? '');
  const words = facets.flatMap((node) => node.raw('value')?.split('|') ?? []);
  return !more && atomic.kind === 'string' && !atomic.form && facets.every(isWords) ? words : [];
}

/** Whether the white space around an element's text is a part of its value. */
function keepsSpace(type: SimpleType): boolean {
  const atomic = atomicOf(type);
  if (!atomic) return 'members' in type.variety && type.variety.members.some(keepsSpace);
  const words = [
    ...facetsOf(type, 'enumeration').map((each) => each.raw('value') ?? ''),
    ...wordsOfPatterns(type, atomic),
  ];
  return (
    whiteSpaceOf(type, atomic) !== 'collapse' && (words.length === 0 || words.some((word) => word !== trimSpace(word)))
  );
}

function hasNames({ variety }: SimpleType): boolean {
  if ('atomic' in variety) return variety.atomic.kind === 'name';
  return 'item' in variety ? hasNames(variety.item) : variety.members.some(hasNames);
}

/** Ends the sentence "… must be". */
function mustBe(type: SimpleType): string {
  const { variety } = type;
  const [words, patterns] = ['enumeration', 'pattern'].map((facet) =>
    facetsOf(type, facet).map((each) => each.raw('value') ?? ''),
  );
  if (words?.length) return listOf(words);
  if (patterns?.length) return `a text that matches ${patterns.join(' or ')}`;
  if ('members' in variety) return variety.members.map(mustBe).join(', or ');
  if ('item' in variety) return `a list, each of whose items is ${mustBe(variety.item)}`;
  const { atomic } = variety;
  const [min, max] = /^(?:integer|long)$/.test(atomic.kind) ? rangeOf(type, atomic) : [];
  return `${atomic.form?.[1] ?? 'a text'}${min === undefined ? '' : ` from ${min}`}${max === undefined ? '' : ` up to ${max}`}`;
}

export class Values {
  readonly #definitions: Definitions;
  readonly #types: Types;
  readonly #nameOf: (node: XsdNode, attribute: string) => string;

  /** `nameOf` gives the name in an attribute, with the module's prefix. */
  constructor(definitions: Definitions, types: Types, nameOf: (node: XsdNode, attribute: string) => string) {
    this.#definitions = definitions;
    this.#types = types;
    this.#nameOf = nameOf;
  }

  /** For an attribute, or an item of a list. */
  of(type: SimpleType): Type {
    const { node } = type;
    if (!node?.get('name')) return this.#unnamed(type);
    return this.#definitions.named([type], { names: namesFor(node), isExported: true }, () => ({
      ...this.#unnamed(type),
      description: node.documentation,
    }));
  }

  /** For the text of an element. */
  ofText(type: SimpleType): Type {
    const plain = this.of(type);
    if (!keepsSpace(type)) return plain;
    const text: Type = { ...plain, xml: { ...plain.xml, trim: false } };
    return plain.kind === 'string' && !plain.checks?.length ? this.#shared('text', () => text) : text;
  }

  /** The value in the `default` or the `fixed` of a declaration. */
  literal(type: SimpleType, node: XsdNode, attribute: string): Literal | undefined {
    if (atomicOf(type)?.kind === 'name') return this.#nameOf(node, attribute);
    const text = node.raw(attribute) as string;
    return valueIn(type, text) ?? node.fail(`"${text}" is no value of its type`, undefined, attribute);
  }

  /** For a declaration that is `fixed`. */
  fixed(type: SimpleType, node: XsdNode): Type {
    const value = this.literal(type, node, 'fixed') ?? '';
    return {
      kind: 'enum',
      values: [Array.isArray(value) ? collapsed(node.raw('fixed') ?? '') : value],
      xml: { qname: atomicOf(type)?.kind === 'name' || undefined },
    };
  }

  #shared(name: string, make: () => Type): Type {
    return this.#definitions.named([name], { names: [name, `xs ${name}`] }, make);
  }

  #unnamed(type: SimpleType): Type {
    for (const text of this.#types.warningsOf(type.node)) type.node?.file.onWarning(text);
    const { variety } = type;
    const atomic = atomicOf(type);
    if (atomic && atomic !== Object(variety).atomic && !has(type, 'enumeration'))
      facetsOf(type, 'pattern')[0]?.warn(
        'a list or a union with a pattern is read as one string, and only the pattern is checked',
      );
    if (atomic) return this.#atomic(type, atomic);
    // The prefixes are translated in the whole text, before it is split or tried.
    const qname = hasNames(type) || undefined;
    const partOf = (part: SimpleType): Type =>
      atomicOf(part)?.kind === 'name' && !has(part, 'enumeration') ? this.#string(TOKEN, 'collapse') : this.of(part);
    if ('members' in variety) {
      const [first, ...more] = variety.members;
      if (first && more.length === 0) return this.of(first);
      return {
        kind: 'union',
        options: variety.members.map(partOf),
        message: `must be ${mustBe(type)}`,
        xml: { qname },
      };
    }
    const { item } = variety as { item: SimpleType };
    const checks: Check[] = type.node ? lengthChecks(type) : [{ kind: 'min', value: 1 }];
    return { kind: 'list', item: partOf(item), checks, xml: { separator: ' ', qname } };
  }

  /** What reads a value before it is compared with those of an enumeration, if its text may differ from theirs. */
  #readerFor(type: SimpleType, atomic: BuiltIn, values: readonly Literal[]): Type | undefined {
    const kind = kindOf(type, atomic);
    if (kind === 'double' || kind === 'decimal') return this.#shared(kind, () => ({ kind }));
    const hasSpaces = whiteSpaceOf(type, atomic) === 'collapse' && values.some((each) => String(each).includes(' '));
    return hasSpaces ? this.#string(TOKEN, 'collapse') : undefined;
  }

  #atomic(type: SimpleType, atomic: BuiltIn): Type {
    const xml = { qname: atomic.kind === 'name' || undefined };
    const words = facetsOf(type, 'enumeration').map((node) =>
      xml.qname ? this.#nameOf(node, 'value') : atomicValue(type, atomic, node.raw('value') ?? ''),
    );
    const values = [...new Set(words.length > 0 ? words : wordsOfPatterns(type, atomic))].filter(
      (each) => each !== undefined,
    );
    if (values.length > 0) return { kind: 'enum', values, through: this.#readerFor(type, atomic, values), xml };
    if (xml.qname) return this.#shared('qualifiedName', () => ({ kind: 'string', xml }));
    const kind = kindOf(type, atomic);
    if (kind === 'int' || kind === 'bigint') return this.#whole(kind, type, atomic);
    if (kind === 'string') {
      const base = this.#string(atomic, whiteSpaceOf(type, atomic));
      const lengths = lengthChecks(type, 'atomic' in type.variety ? atomic : undefined);
      return {
        ...base,
        checks: [
          ...('atomic' in type.variety ? lengths : []),
          ...patternChecks(type),
          ...orderChecksOfText(type, atomic),
        ],
      };
    }
    const digits = (['totalDigits', 'fractionDigits'] as const).flatMap((facet): Check[] => {
      const value = digitsOf(type, facet);
      return value === undefined ? [] : [{ kind: facet, value }];
    });
    const bounds = boundsOf(type, atomic).map(
      ({ bound, value }): Check => ({ kind: bound, value: Number(value.replace('INF', 'Infinity')) }),
    );
    return {
      ...this.#shared(kind === 'strictBoolean' ? 'boolean' : kind, () => ({ kind })),
      checks: [...bounds, ...digits],
    };
  }

  #whole(kind: 'int' | 'bigint', type: SimpleType, atomic: BuiltIn): Type {
    const checks = rangeOf(type, atomic).flatMap((end, i): Check[] =>
      end === undefined ? [] : [{ kind: i === 0 ? 'gte' : 'lte', value: kind === 'int' ? Number(end) : end }],
    );
    const isPlain = type.restrictions.flat().length === 0 && checks.length === 2;
    return isPlain ? this.#shared(atomic.name, () => ({ kind, checks })) : { kind, checks };
  }

  #string({ name, form }: BuiltIn, whiteSpace: string): Type {
    if (whiteSpace === 'preserve') return { kind: 'string' };
    if (whiteSpace === 'replace')
      return this.#shared('normalizedString', () => ({ kind: 'string', checks: [{ kind: 'replace' }] }));
    const token = this.#shared('token', () => ({ kind: 'string', checks: [{ kind: 'collapse' }] }));
    const own = /^(?:ID|IDREF|ENTITY)$/.test(name) ? 'NCName' : name;
    const isNumber = BUILT_IN.get(name)?.kind.match(/^(?!string|time)/);
    return form
      ? this.#shared(isNumber || /^(?:date|Name)$/.test(own) ? `${own} text` : own, () => ({
          ...token,
          checks: [matching(form[0], `must be ${form[1]}`)],
        }))
      : token;
  }
}
