import type { Digester } from '../digester/digester.js';
import type { Substitutor } from '../dispatch/dispatcher.js';
import { MASK } from '../secrets/spans.js';

/** Two substitutors in a row: the second is given what the first has made of a value. */
export class CompoundSubstitutor implements Substitutor {
  readonly #first: Substitutor;
  readonly #second: Substitutor;

  constructor(first: Substitutor, second: Substitutor) {
    if (typeof first?.substitute !== 'function' || typeof second?.substitute !== 'function')
      throw new Error('CompoundSubstitutor needs two substitutors');
    this.#first = first;
    this.#second = second;
  }

  substitute(value: string, attribute: string | undefined, digester: Digester): string | undefined {
    const between = this.#first.substitute(value, attribute, digester);
    if (between === undefined) return undefined;
    const { element } = digester.run;
    const earlier = element.variables?.get(attribute ?? '');
    const result = this.#second.substitute(between, attribute, digester);
    const later = element.variables?.get(attribute ?? '');
    if (!earlier || !later) return result;

    // The second's record of variables has replaced the first's, and a secret of the first must stay one.
    const isLeft = (name: string): boolean => result?.includes(name === MASK ? '${' : `\${${name}}`) === true;
    element.variables?.set(attribute ?? '', {
      names: [...new Set([...earlier.names, ...later.names])],
      unresolved: [...new Set([...earlier.unresolved, ...later.unresolved])].filter(isLeft),
      secret: earlier.secret || later.secret,
      value: result,
    });
    return result;
  }
}
