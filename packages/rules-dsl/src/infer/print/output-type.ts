// The TypeScript type of what a described schema gives.
import type { ChoiceType, Definition, ObjectType, Type } from '../description.js';
import { keyOf, listed, literalOf, quoted } from './code.js';

type NameOf = (type: Definition | 'XmlElement') => string;

export function outputOf(type: Type, nameOf: NameOf): string {
  return bareOutputOf(type, nameOf) + (type.isNullable ? ' | null' : '') + (mayLack(type) ? ' | undefined' : '');
}

const mayLack = (type: Type): boolean => !!type.isOptional && type.default === undefined;
const grouped = (text: string): string => (/^[\w.<> ]*$|^\{[^|&]*\}$/.test(text) ? text : `(${text})`);

/** Whether `choice()` adds its tag to the value, and does not put the value beside it. */
export function isObject(type: Type): boolean {
  if (type.kind === 'named') return isObject(type.definition.type);
  return /^(?:object|choice|anyElement)$/.test(type.kind) || 'discriminator' in type;
}

function objectOutput({ fields, rest }: ObjectType, nameOf: NameOf, first: readonly string[] = []): string {
  const members = [...fields].map(
    ([key, field]) => `${keyOf(key)}${mayLack(field) ? '?' : ''}: ${outputOf(field, nameOf)}`,
  );
  return listed('{', [...first, ...members, ...(rest ? ['[key: string]: unknown'] : [])], '}', ';');
}

function choiceOutput({ tag, options, byType }: ChoiceType, nameOf: NameOf): string {
  const alternatives = [...options].map(([name, option]) => {
    const member = `${keyOf(tag)}${name === byType?.default ? '?' : ''}: ${quoted(name)}`;
    if (option.kind === 'object') return objectOutput(option, nameOf, [member]);
    const output = outputOf(option, nameOf);
    return isObject(option) ? `({ ${member} } & ${grouped(output)})` : `{ ${member}; value: ${output} }`;
  });
  return alternatives.map((each) => `\n  | ${each}`).join('');
}

function bareOutputOf(type: Type, nameOf: NameOf): string {
  switch (type.kind) {
    case 'anyElement':
      return nameOf('XmlElement');
    case 'enum':
      return type.values.map(literalOf).join(' | ');
    case 'list':
      return `${grouped(outputOf(type.item, nameOf))}[]`;
    case 'record':
      return `{ [key: string]: ${outputOf(type.item, nameOf)} }`;
    case 'object':
      return objectOutput(type, nameOf);
    case 'union':
      return type.options.map((option) => outputOf(option, nameOf)).join(' | ');
    case 'choice':
      return choiceOutput(type, nameOf);
    case 'named':
      return nameOf(type.definition);
    case 'strictBoolean':
      return 'boolean';
    case 'int':
    case 'decimal':
    case 'double':
      return 'number';
    default:
      return type.kind;
  }
}
