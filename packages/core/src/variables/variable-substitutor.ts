import type { Digester } from '../digester/digester.js';
import type { Substitutor } from '../dispatch/dispatcher.js';
import type { VariableUse } from '../dispatch/open-element.js';
import type { Run } from '../dispatch/run.js';
import { MASK } from '../secrets/spans.js';
import { subjectOf } from '../text/names.js';
import { shorten } from '../text/printable.js';
import {
  asPropertySource,
  isPromise,
  lookUp,
  PROMISED,
  SecretFiles,
  type VariableSource,
  type Variables,
} from './sources.js';
import { Placeholders } from './syntax.js';
import { expandAsTomcat } from './tomcat-syntax.js';

const MOST_NESTED: number = 16;

/** What is learnt in expanding one value. */
interface Expansion {
  readonly use: VariableUse;
  /** The variables for which a source gave a promise. */
  readonly promised: string[];
}

/** Replaces `${name}` and `${name:-default}`. `$${` is a literal `${`. A variable's value is not expanded again, unless its source says so. */
export class VariableSubstitutor implements Substitutor {
  readonly #sources: readonly VariableSource[];
  readonly #lenient: boolean;
  readonly #isAsTomcat: boolean;
  readonly #help: string | undefined;
  /** The names that the sources list, asked for once in a parse. */
  readonly #listed: WeakMap<Run, readonly string[]> = new WeakMap();

  /** With `unresolved: 'warn'`, a variable that is not set is left as written, as in Tomcat. */
  constructor(variables: Variables, options: { readonly unresolved?: 'error' | 'warn' | undefined } = {}) {
    this.#sources = [variables].flat();
    this.#lenient = options.unresolved === 'warn';
    if (this.#sources.some((source) => source instanceof Map || Object(source) !== source)) {
      throw new Error('variables must be a record such as process.env, a function, or a list of them');
    }
    if (this.#sources.some(isPromise)) throw new Error('variables cannot be a promise: await it first');
    this.#isAsTomcat = this.#sources.some((source) => asPropertySource(source)?.syntax === 'tomcat');
    this.#help = this.#sources.map((source) => asPropertySource(source)?.help).find(Boolean);
  }

  substitute(value: string, attribute: string | undefined, digester: Digester): string | undefined {
    if (!value.includes('${')) return value;
    const { run } = digester;
    const { element } = run;
    const use: VariableUse = { names: [], unresolved: [], secret: false, help: this.#help };
    const promised: string[] = [];
    const result = this.#isAsTomcat
      ? this.#expandAsTomcat(value, { use, promised }, digester)
      : this.#expand(value, { use, promised }, digester, 0);
    const isSecret = run.isSecret(element, attribute);
    // In a secret, what looks like a variable's name may be a piece of the password.
    if (isSecret && !/^\s*\$\{[^}]*\}\s*$/.test(value))
      for (const names of [use.unresolved, promised]) names.fill(MASK);
    else if (isSecret || use.secret)
      use.unresolved = use.unresolved.map((name) => (value.includes(`\${${name}}`) ? name : MASK));
    use.value = result;
    element.variables ??= new Map();
    element.variables.set(attribute ?? '', use);

    for (const name of promised) {
      run.complain(element, {
        code: 'unresolved-variable',
        attribute,
        message: `${subjectOf(element.name, attribute)} uses \${${shorten(name)}}, for which a source gave a promise`,
        help: 'a source of variables must answer at once: await the values first, and pass them as a record',
      });
    }
    if (promised.length > 0) return undefined;
    if (result === undefined) {
      const message = `${subjectOf(element.name, attribute)} has a \${ that is not closed, or has no name`;
      const severity = this.#lenient ? 'warning' : 'error';
      run.complain(element, {
        code: 'unresolved-variable',
        severity,
        attribute,
        message,
        help: this.#help ? 'write ${name}' : 'write ${name}, or $${ for a literal ${',
      });
      return this.#lenient ? value : undefined;
    }
    if (this.#lenient || use.unresolved.length === 0) return result;
    for (const name of use.unresolved.splice(0)) {
      const near = run.suggester.nearest(name, this.#namesFor(run));
      run.unresolved(element, attribute, name, 'error', near && `did you mean \${${near}}?`);
    }
    return undefined;
  }

  #namesFor(run: Run): readonly string[] {
    const names =
      this.#listed.get(run) ??
      this.#sources.flatMap((source) => (source instanceof SecretFiles ? [] : Object.keys(source)));
    this.#listed.set(run, names);
    return names;
  }

  #expand(text: string, expansion: Expansion, digester: Digester, depth: number): string | undefined {
    const { use } = expansion;
    const references = new Placeholders(text);
    let result = '';
    let done = 0;
    for (let at = text.indexOf('${'); at >= 0; at = text.indexOf('${', done)) {
      if (at > done && text[at - 1] === '$') {
        result += `${text.slice(done, at)}{`;
        done = at + 2;
        continue;
      }
      const reference = depth < MOST_NESTED ? references.at(at + 1) : undefined;
      if (!reference) return undefined;
      let value = this.#valueOf(reference.name, expansion, digester, true);
      if (value === undefined && reference.fallback !== undefined) {
        value = this.#expand(reference.fallback, expansion, digester, depth + 1);
        if (value === undefined) return undefined;
        if (digester.run.secrets.isSecretName(reference.name)) use.secret = true;
      } else if (value === undefined) use.unresolved.push(reference.name);
      result += text.slice(done, at) + (value ?? text.slice(at, reference.end));
      done = reference.end;
    }
    return result + text.slice(done);
  }

  #expandAsTomcat(text: string, expansion: Expansion, digester: Digester): string {
    const find = (name: string, hasDefault: boolean): string | undefined => {
      if (hasDefault && digester.run.secrets.isSecretName(name)) expansion.use.secret = true;
      return this.#valueOf(name, expansion, digester, false);
    };
    return expandAsTomcat(text, find, expansion.use.unresolved);
  }

  #valueOf(name: string, expansion: Expansion, digester: Digester, mayExpand: boolean): string | undefined {
    const { use, promised } = expansion;
    const { run } = digester;
    for (const given of this.#sources) {
      const source = given instanceof SecretFiles ? given.from(run.cursor.folder) : given;
      const file = source instanceof SecretFiles ? source.fileOf(name) : undefined;
      if (file) run.cursor.onDependency?.(file);
      const value = lookUp(source, name);
      if (value === undefined) {
        if (source instanceof SecretFiles) use.folders = (use.folders ?? new Set()).add(source.folder);
        continue;
      }
      if (value === PROMISED) {
        promised.push(name);
        return '';
      }
      use.names.push(name);
      if (!run.secrets.shown && ((source as { secret?: unknown }).secret === true || run.secrets.isSecretName(name))) {
        use.secret = true;
      }
      return mayExpand && asPropertySource(source)?.expands ? this.#expandAsTomcat(value, expansion, digester) : value;
    }
    return undefined;
  }
}
