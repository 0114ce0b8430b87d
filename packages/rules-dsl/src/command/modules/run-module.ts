// Runs a user's modules, each of them once: by Node where Node can, and else compiled, in either kind of package.
import { realpathSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import { compileModule } from './compile-module.js';
import { isTypeScript } from './file-kinds.js';
import { type Importer, resolveImport } from './resolve-import.js';

export type Exports = Record<string, unknown>;

/** The modules that we have compiled. One that is still running is here too, for imports in a circle. */
const modules: Map<string, { exports: Exports }> = new Map();

const isJavaScript = (file: string): boolean => /\.[cm]?js$/.test(file);
const isForNode = (specifier: string): boolean => isBuiltin(specifier) || /^(?:node|data):/.test(specifier);
const scriptUrl = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;

/** Whether Node can read a module and all that it imports. None of them runs, since the import before them throws. */
function nodeCanLink(url: string): Promise<boolean> {
  const imports = [scriptUrl('throw "linked"'), url].map((each) => `import ${JSON.stringify(each)};`);
  return import(scriptUrl(imports.join(''))).catch((thrown: unknown) => thrown === 'linked');
}

/** Whether Node could not compile a file as CommonJS, as when it has `import`. Then none of it has run. */
const isNoScript = (thrown: unknown, file: string): boolean =>
  thrown instanceof SyntaxError && thrown.stack?.startsWith(`${file}:`) === true;

/** Compiles a module and starts it. If it may wait, this gives the promise of its end. */
function start(importer: Importer, mayWait: boolean): unknown {
  const { file, entry } = importer;
  const find = (specifier: string, by: 'import' | 'require'): string =>
    resolveImport(specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier, importer, by);
  const native = createRequire(file);
  const require = (specifier: string): unknown =>
    isForNode(specifier) ? native(specifier) : requireFile({ file: find(specifier, 'require'), entry });
  const module = { exports: {}, filename: file };
  // The last two are the names that jiti's code uses for `import` and `import.meta.resolve`.
  const scope = {
    module,
    exports: module.exports,
    require: Object.assign(require, native),
    __filename: file,
    __dirname: dirname(file),
    jitiImport: async (given: string | URL): Promise<unknown> => {
      const specifier = String(given);
      return isForNode(specifier) ? import(specifier) : importFile({ file: find(specifier, 'import'), entry });
    },
    jitiESMResolve: (specifier: string): string =>
      isForNode(specifier) ? specifier : pathToFileURL(find(specifier, 'import')).href,
  };
  // Two functions, so that the module may declare those names anew.
  const head = `(${Object.keys(scope)}) => ${mayWait ? 'async ' : ''}function () {`;
  const bind = runInThisContext(`${head}\n${compileModule(importer, mayWait)}\n}`, { filename: file, lineOffset: -1 });
  modules.set(file, module);
  return bind(...Object.values(scope))();
}

function requireFile(module: Importer): unknown {
  const { file } = module;
  if (!modules.has(file) && !isTypeScript(file)) {
    try {
      const exported = createRequire(file)(file);
      const lacksDefault = file.endsWith('.json') && !('default' in Object(exported));
      return lacksDefault ? Object.defineProperty(Object(exported), 'default', { value: exported }) : exported;
    } catch (thrown) {
      const importsTypeScript = isJavaScript(file) && Object(thrown).code === 'ERR_UNKNOWN_FILE_EXTENSION';
      if (!importsTypeScript && !isNoScript(thrown, file)) throw thrown;
    }
  }
  if (!modules.has(file)) start(module, false);
  return modules.get(file)?.exports;
}

async function importFile(module: Importer): Promise<Exports> {
  const { file } = module;
  const url = pathToFileURL(file).href;
  if (/\.(?:json|node)$/.test(file)) return requireFile(module) as Exports;
  if (!modules.has(file) && !isTypeScript(file) && (!isJavaScript(file) || (await nodeCanLink(url)))) {
    try {
      return await import(url);
    } catch (thrown) {
      if (!isNoScript(thrown, file)) throw thrown;
    }
  }
  if (!modules.has(file)) await start(module, true);
  return modules.get(file)?.exports as Exports;
}

/** Imports a module of JavaScript or TypeScript. */
export async function importModule(path: string): Promise<Exports> {
  const entry = realpathSync(path);
  // CommonJS asks for TypeScript while it runs, when it is too late to start again.
  const { extensions } = createRequire(entry);
  for (const extension of ['.ts', '.tsx', '.mts', '.cts']) {
    extensions[extension] = (module, file) => {
      module.exports = requireFile({ file, entry });
    };
  }
  // What the library throws has many frames of its own before the user's.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 100;
  try {
    return await importFile({ file: entry, entry });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
