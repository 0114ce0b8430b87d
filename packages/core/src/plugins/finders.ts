import type { Class } from '../binding/classes.js';
import { RuleError } from '../diagnostics/diagnostic.js';
import type { Digester } from '../digester/digester.js';
import { isWithin } from '../reading/external.js';
import { fs, path } from '../reading/input/node-builtins.js';
import { FromXmlRuleSet } from '../rule-files/from-xml-rule-set.js';
import type { RuleFinder, RuleLoader } from './plugin-manager.js';

/** A loader for a class's static method. What every function has, such as `call`, is not one. */
function staticLoader(type: Class, name: string): RuleLoader | undefined {
  const method: unknown = name in Function.prototype ? undefined : Reflect.get(type, name);
  return typeof method === 'function' ? { addRules: (digester, at) => method.call(type, digester, at) } : undefined;
}

function requireStatic(type: Class, name: string): RuleLoader {
  const loader = staticLoader(type, name);
  if (!loader) throw new RuleError(`${type.name} has no static method "${name}"`);
  return loader;
}

function fileLoader(name: string, folder: string | undefined): RuleLoader {
  if (folder === undefined)
    throw new RuleError('a document may name a rule file only after PluginRules.setRuleFileFolder');
  const file = path().resolve(folder, name);
  if (!fs().existsSync(file) || !isWithin(fs().realpathSync(folder), fs().realpathSync(file))) {
    throw new RuleError(`there is no rule file "${name}" within ${folder}`);
  }
  return new FromXmlRuleSet(file, { root: folder });
}

function ruleClassLoader(digester: Digester, name: string, method: string): RuleLoader {
  const type = digester.getClass(name);
  if (!type) throw new RuleError(`the rule class "${name}" is not registered: add it to the classes option`);
  return requireStatic(type, method);
}

/** The finders in Commons Digester's order. `folder` says where a declaration's `file` may be. */
export function defaultFinders(folder: () => string | undefined): RuleFinder[] {
  const finders: RuleFinder['findLoader'][] = [
    (_digester, _type, properties) => {
      const file = properties.get('file');
      return file === undefined ? undefined : fileLoader(file, folder());
    },
    (_digester, _type, properties) => {
      if (!properties.has('resource')) return undefined;
      throw new RuleError(
        'there is no class path to find a "resource" in: write file="…", and call PluginRules.setRuleFileFolder',
      );
    },
    (digester, type, properties) => {
      const [ruleClass, method] = [properties.get('ruleclass'), properties.get('method')];
      if (ruleClass !== undefined) return ruleClassLoader(digester, ruleClass, method ?? 'addRules');
      return method === undefined ? undefined : requireStatic(type, method);
    },
    (_digester, type) => staticLoader(type, 'addRules'),
    (_digester, type) => {
      const { rules } = type as { rules?: Partial<RuleLoader> };
      return typeof rules?.addRules === 'function' ? (rules as RuleLoader) : undefined;
    },
    (digester, type) => {
      const name = digester.getClassNames().find((each) => digester.getClass(each) === type);
      const info = digester.getClass(`${name ?? type.name}RuleInfo`);
      return info && requireStatic(info, 'addRules');
    },
    (_digester, _type, properties) =>
      properties.get('setprops')?.toLowerCase() === 'false'
        ? undefined
        : { addRules: (digester, at) => digester.addSetProperties(at) },
  ];
  return finders.map((findLoader) => ({ findLoader }));
}
