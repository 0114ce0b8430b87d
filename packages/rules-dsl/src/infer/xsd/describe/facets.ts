// The checks for the facets of a simple type.
import type { Bound, Check } from '../../description.js';
import type { XsdNode } from '../read/node.js';
import type { BuiltIn } from '../types/built-in.js';
import { facetsOf, type SimpleType } from '../types/model.js';
import { translatePattern } from '../types/pattern.js';

const BOUNDS: Readonly<Record<string, Bound>> = {
  minInclusive: 'gte',
  minExclusive: 'gt',
  maxInclusive: 'lte',
  maxExclusive: 'lt',
};
const LENGTHS = { length: 'length', minLength: 'min', maxLength: 'max' } as const;

export const matching = (source: string, message: string): Check => ({
  kind: 'regex',
  source: `^(?:${source})$`,
  message,
});
export const hasForm = ({ form }: BuiltIn, text: string): boolean =>
  !form || new RegExp(`^(?:${form[0]})$`, 'u').test(text);

/** A text must match one pattern of each restriction. */
export function patternChecks({ restrictions }: SimpleType): Check[] {
  return restrictions.flatMap((facets) => {
    const patterns = facets.filter(({ kind }) => kind === 'pattern');
    const sources = patterns.map((node) => {
      try {
        return translatePattern(node.raw('value') ?? '');
      } catch (thrown) {
        if (!(thrown instanceof SyntaxError)) throw thrown;
        return node.warn(`the pattern ${node.raw('value')} is not checked: ${thrown.message}`, 'value');
      }
    });
    if (patterns.length === 0 || sources.includes(undefined)) return [];
    return [matching(sources.join('|'), `must match ${patterns.map((node) => node.raw('value')).join(' or ')}`)];
  });
}

/** The length of binary data is in bytes. */
export function lengthChecks(type: SimpleType, atomic?: BuiltIn): Check[] {
  return Object.entries(LENGTHS).flatMap(([facet, kind]): Check[] => {
    const value = facetsOf(type, facet)[0]?.count('value');
    if (value === undefined || (kind === 'min' && value === 0)) return [];
    if (!atomic?.name.endsWith('Binary')) return [{ kind, value }];
    const digits = atomic.name === 'hexBinary' ? value * 2 : Math.ceil((value * 4) / 3);
    const count = { length: `${digits}`, min: `${digits},`, max: `0,${digits}` }[kind];
    return [
      matching(
        `(?:[^ =] ?){${count}}[ =]*`,
        `must have ${{ length: '', min: 'at least ', max: 'at most ' }[kind]}${value} bytes`,
      ),
    ];
  });
}

/** The last lower and the last upper bound. */
export function boundsOf(
  { restrictions }: SimpleType,
  atomic: BuiltIn,
): { bound: Bound; value: string; node: XsdNode }[] {
  return ['min', 'max'].flatMap((side) => {
    const node = restrictions.flat().findLast(({ kind }) => kind.startsWith(side) && kind in BOUNDS);
    const value = node?.get('value') ?? '';
    if (node && !hasForm(atomic, value)) node.fail(`"${value}" is no ${atomic.name}`, undefined, 'value');
    return node && hasForm(atomic, value) && value !== 'NaN'
      ? [{ bound: BOUNDS[node.kind] as Bound, value, node }]
      : [];
  });
}

export const digitsOf = (type: SimpleType, facet: 'totalDigits' | 'fractionDigits'): number | undefined =>
  facetsOf(type, facet)[0]?.count('value');

/** The least and the greatest value of a whole number. */
export function rangeOf(type: SimpleType, atomic: BuiltIn): [min: bigint | undefined, max: bigint | undefined] {
  const digits = digitsOf(type, 'totalDigits');
  const most = digits === undefined ? undefined : 10n ** BigInt(Math.min(digits, 100)) - 1n;
  const [lower, upper] = [
    [atomic.min, most && -most],
    [atomic.max, most],
  ];
  for (const { bound, value } of boundsOf(type, atomic))
    (bound.startsWith('g') ? lower : upper).push(
      BigInt(value.replace('+', '')) + { gt: 1n, lt: -1n, gte: 0n, lte: 0n }[bound],
    );
  const sorted = (all: (bigint | undefined)[]): bigint[] =>
    all.filter((each) => each !== undefined).sort((a, b) => Number(a - b));
  return [sorted(lower).at(-1), sorted(upper)[0]];
}

/** For a value that stays a string, though it may stand for a number or a time. */
export function orderChecksOfText(type: SimpleType, atomic: BuiltIn): Check[] {
  if (atomic.kind === 'integer' || atomic.kind === 'long')
    return rangeOf(type, atomic).flatMap((end, i): Check[] =>
      end === undefined ? [] : [{ kind: 'numeric', bound: i === 0 ? 'gte' : 'lte', value: String(end) }],
    );
  const [total, fraction] = [digitsOf(type, 'totalDigits'), digitsOf(type, 'fractionDigits')];
  return [
    ...boundsOf(type, atomic).flatMap(({ bound, value, node }): Check[] => {
      if (atomic.kind !== 'string')
        return [
          { kind: atomic.kind === 'time' ? 'temporal' : 'numeric', bound, value: value.replace('INF', 'Infinity') },
        ];
      node.warn(`the ${node.kind} ${value} of a ${atomic.name} is not checked`);
      return [];
    }),
    ...(total === undefined
      ? []
      : [
          matching(
            `[+-]?0*(?:\\d{0,${total}}|(?=[\\d.]{0,${total + 1}}0*$)\\d*\\.\\d*)`,
            `must have at most ${total} digits`,
          ),
        ]),
    ...(fraction === undefined
      ? []
      : [matching(`[^.]*(?:\\.\\d{0,${fraction}}0*)?`, `must have at most ${fraction} digits after the point`)]),
  ];
}
