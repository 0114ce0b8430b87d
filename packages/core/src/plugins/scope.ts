import type { Class } from '../binding/classes.js';
import { RuleError } from '../diagnostics/diagnostic.js';
import type { Digester } from '../digester/digester.js';
import type { OpenElement } from '../dispatch/open-element.js';
import type { Rule, Rules } from '../dispatch/rule.js';
import { PluginManager, type RuleLoader } from './plugin-manager.js';
import { PluginRules, type PluginSettings, withoutLeadingSlash } from './plugin-rules.js';

/** The settings of a digester's plugins, and the declarations that an element sees. */
export interface PluginScope {
  readonly settings: PluginSettings;
  readonly manager: PluginManager;
}

/** The matcher within a plugin's element. Only the plugin's own rules fire there. */
export class MountedRules extends PluginRules {
  readonly #mount: string;
  readonly #parent: Rules;
  readonly #manager: PluginManager;

  constructor(inner: Rules, mount: string, parent: Rules, { settings, manager }: PluginScope) {
    super(inner);
    this.settings = settings;
    this.#mount = mount;
    this.#parent = parent;
    this.#manager = manager;
  }

  override getParent(): Rules {
    return this.#parent;
  }

  override getPluginManager(): PluginManager {
    return this.#manager;
  }

  override add(pattern: string, rule: Rule, namespace?: string): void {
    if (!`${withoutLeadingSlash(pattern).replace(/^!/, '')}/`.startsWith(`${this.#mount}/`)) {
      throw new RuleError(`a plugin's pattern must start with its path "${this.#mount}", and "${pattern}" does not`);
    }
    super.add(pattern, rule, namespace);
  }
}

/** The scope of the innermost plugin, else that of the document. It lives on its element, and so ends with it. */
export function scopeOf(digester: Digester): PluginScope {
  let element: OpenElement = digester.run.element;
  while (element.parent && !element.data?.has(PluginManager)) element = element.parent;
  if (!element.data?.has(PluginManager)) {
    const rules = element.matcher instanceof PluginRules ? element.matcher : new PluginRules();
    element.data = (element.data ?? new Map()).set(PluginManager, {
      settings: rules.settings,
      manager: new PluginManager(rules.getPluginManager()),
    });
  }
  return element.data.get(PluginManager) as PluginScope;
}

/** Opens a scope at the current element. */
export function openScope(digester: Digester, { settings, manager }: PluginScope): PluginScope {
  const scope = { settings, manager: new PluginManager(manager) };
  digester.getElementData().set(PluginManager, scope);
  return scope;
}

/** Asks each finder in turn for a plugin's rules. */
export function findLoader(digester: Digester, type: Class, properties: ReadonlyMap<string, string>): RuleLoader {
  for (const finder of scopeOf(digester).settings.finders) {
    const loader = finder.findLoader(digester, type, properties);
    if (loader) return loader;
  }
  return { addRules: () => {} };
}
