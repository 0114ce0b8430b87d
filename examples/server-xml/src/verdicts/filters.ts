// The init parameters of Tomcat's own filters, in a web.xml or under a FilterValve.
import { choices, type Path } from '../checks/issue.js';
import { FilterValve } from '../model/valves.js';
import type { Release } from '../options.js';
import { attributesOf, canonicalIn, kindsOf, lineageOf, readingsOf } from '../table/classes.js';
import { CONFLICTS, STRICT_FILTER } from '../table/filters.js';
import { FLAG, INT, LONG } from '../table/value-formats.js';
import type { Check, Fault } from './finding.js';
import { faultOf, isExempt } from './format-faults.js';

/** A fault of the parameter at an index: of its name, or of its value. */
type ParameterFault = Fault & { readonly index: number; readonly part: 'name' | 'value' };

const BY_TYPE = { text: undefined, flags: FLAG, ints: INT, longs: LONG };

/** What is wrong with the parameters of a filter. Those of a third party's are not known. */
export function faultsOfParameters(
  className: string,
  parameters: readonly (readonly [name: string, value: string | undefined])[],
  release: Release,
): ParameterFault[] {
  if (!kindsOf(className).includes('Filter')) return [];
  const [known, readings] = [attributesOf(className), readingsOf(className)];
  const isStrict = lineageOf(className).includes(STRICT_FILTER);
  // A media type follows this one name.
  const names = parameters.map(([name]) => canonicalIn(known, name.replace(/(?<=^ExpiresByType).*/s, '')));
  // Of two with one name, the first counts.
  const values = new Map(parameters.map(([, value = ''], i) => [names[i] ?? '', value] as const).reverse());
  return parameters.flatMap(([written, value], index): ParameterFault[] => {
    const name = names[index];
    if (name === undefined) {
      const all = [...known.keys()];
      const meant = all.filter((each) => each.toLowerCase() === written.toLowerCase());
      const message = `the filter has no parameter "${written}", and ${isStrict ? 'does not start with' : 'ignores'} it`;
      const help = meant[0] ? `did you mean "${meant[0]}"?` : choices(all, 'remove it');
      return written.includes('${')
        ? []
        : [{ index, part: 'name', code: 'unknown-attribute', message, help, isWarning: !isStrict }];
    }
    if (parameters.findIndex(([each]) => each === written) < index) {
      const message = `the filter already has a parameter "${written}"`;
      return [{ index, part: 'name', code: 'duplicate-name', message, help: 'remove one of them', isWarning: true }];
    }
    const reading = readings[name] ?? BY_TYPE[known.get(name)?.type ?? 'text'];
    const fault =
      (value && reading && !isExempt(reading, (other) => values.get(other)) && faultOf(value, reading, release)) ||
      CONFLICTS.find((conflict) => conflict.name === name && conflict.holds(values, release));
    return fault ? [{ ...fault, index, part: 'value' }] : [];
  });
}

export const filterValves: Check = ({ component }, { release }) => {
  if (!(component instanceof FilterValve)) return [];
  const { filterClass, filterClassName = filterClass } = component.properties;
  const parameters = component.initParams.map((each) => [each['param-name'], each['param-value']] as const);
  return faultsOfParameters(String(filterClassName), parameters, release).map((fault) => {
    const within: Path = ['initParams', fault.index, `param-${fault.part}`];
    return { ...fault, within };
  });
};
