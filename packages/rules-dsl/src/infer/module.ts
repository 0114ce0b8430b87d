// Infers a module of rules from sample documents.

import { type Diagnostic, Digester } from '../core.js';
import { Element, type Parsed } from '../document/element.js';
import { fromSchema } from '../from-schema/from-schema.js';
import { defineRules } from '../load/define-rules.js';
import type { Loader } from '../load/rule-tree.js';
import { anyElement } from '../schemas/any-element.js';
import { z } from '../schemas/zod.js';
import { keyOf, listed, quoted } from './code.js';
import { Schemas } from './schemas.js';
import { Survey } from './shapes.js';

const IMPORTS = { anyElement, defineRules, fromSchema } as const;

/** The statements of a module, and the expression for its rules. */
function partsOf(
  { tops, namespaces }: Survey,
  isSecretName: (name: string) => boolean,
  hasTypes: boolean,
): [string, string] {
  const schemas = new Schemas(isSecretName);
  const nodes = [...tops].map(([name, shape]) => [name, schemas.object(shape).zod] as const);
  const lazies = schemas.recursive.map(({ name, typeName, code }) =>
    hasTypes
      ? `export type ${typeName} = ${code.type};\nconst ${name}: z.ZodType<${typeName}, ${typeName}> = z.lazy(() => ${code.zod});`
      : `const ${name} = z.lazy(() => ${code.zod});`,
  );
  const statements = [...lazies, ...[...schemas.named].map(([code, name]) => `const ${name} = ${code};`)];
  if (statements.some((each) => each.includes(' element(')))
    statements.unshift(
      `const element = ${hasTypes ? '<S extends z.ZodType>(schema: S): S' : '(schema)'} => schema.meta({ xml: { as: 'element' } });`,
    );
  if (namespaces.size > 0)
    statements.push(
      `const namespaces = ${listed(
        '{',
        [...namespaces].map(([prefix, uri]) => `${keyOf(prefix)}: ${quoted(uri)}`),
        '}',
      )};`,
    );
  const options = namespaces.size > 0 ? ', { namespaces }' : '';
  const [[top = '', schema] = [], other] = nodes;
  const rules = other
    ? `defineRules(${listed(
        '{',
        nodes.map(([name, each]) =>
          `[${quoted(name)}]: fromSchema(${each})`.replace(/^\[(?!'__proto__')(.*?)\]/, '$1'),
        ),
        '}',
      )}${options})`
    : `fromSchema(${quoted(top)}, ${schema}${options})`;
  return [statements.join('\n\n'), rules];
}

/** The mistakes that a module's rules find in the samples. */
function tryOut([statements, rules]: readonly [string, string], files: readonly string[]): Diagnostic[] | undefined {
  try {
    const loader: Loader = new Function('z', ...Object.keys(IMPORTS), `${statements}\nreturn ${rules};`)(
      z,
      ...Object.values(IMPORTS),
    );
    return files.flatMap((file) => loader.start({}, file, false).fromFiles(file).result.diagnostics);
  } catch {
    // Rules that cannot be defined are as wrong as those that do not load.
    return undefined;
  }
}

/** The text of a module that has loaded the files without a diagnostic, or else what is wrong with them. */
export function inferModule(files: readonly string[], hasTypes: boolean): string | readonly Diagnostic[] {
  const digester = new Digester();
  const { report, secrets } = digester.open();
  const layers = digester.input.layers();
  const parsed = files.map((file) => layers.file(file));
  if (report.errors > 0) return report.list();
  const documents = parsed.map((top) => new Element(top as Parsed));

  const asWritten = (): Survey => new Survey(documents, false);
  const whole = (): Survey => {
    const survey = asWritten();
    for (const top of survey.tops.values()) top.isOpen = true;
    return survey;
  };
  let mistakes: readonly Diagnostic[] | undefined;
  // Each takes less for granted than the one before it.
  for (const surveyOf of [() => new Survey(documents, true), asWritten, whole]) {
    const survey = surveyOf();
    mistakes = tryOut(partsOf(survey, secrets.isSecretName, false), files);
    if (mistakes?.length !== 0) continue;
    const [statements, rules] = partsOf(survey, secrets.isSecretName, hasTypes);
    const body = `${statements && `${statements}\n\n`}export default ${rules};\n`;
    const names = [
      ...Object.keys(IMPORTS).filter((name) => body.includes(`${name}(`)),
      ...(/[ (]XmlElement\b/.test(body) && hasTypes ? ['type XmlElement'] : []),
    ];
    return `import { ${names.join(', ')} } from 'ts-digester';\n${statements && "import * as z from 'zod';\n"}\n${body}`;
  }
  if (!mistakes) throw new Error('no rules can be made for these files');
  return mistakes;
}
