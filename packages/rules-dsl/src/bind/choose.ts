import type { Plan } from '../compile/plan.js';
import { listOf, nearest, type OpenElement, subjectOf, suggest, tagOf } from '../core.js';
import type { Choice, Node } from '../nodes/node.js';
import type { Frame } from './frame.js';
import type { Session } from './session.js';

/** Lazy nodes that lead to one another more often than this are taken to form a ring. */
const MOST_HOPS: number = 100;

/** The plan that an element comes to, through cases and lazy nodes. `undefined` once it has reported why there is none. */
export function choosePlan(session: Session, start: Plan, element: OpenElement): Plan | undefined {
  let plan =
    (start.maker.kind === 'nested' && (element.parent?.state as Frame | undefined)?.plan.unlisted(element.name)) ||
    start;
  for (let hops = 0; hops < MOST_HOPS; hops++) {
    const { maker } = plan;
    if (maker.kind !== 'lazy' && maker.kind !== 'oneOf') return plan;
    const node = maker.kind === 'lazy' ? maker.get() : chooseCase(session, plan, maker, element);
    if (!node) return undefined;
    plan = plan.variant(node);
  }
  throw new Error('a lazy() node leads only to itself');
}

function chooseCase({ run }: Session, plan: Plan, choice: Choice, element: OpenElement): Node | undefined {
  const { attributes } = element;
  const index = plan.names.indexOf(attributes, choice.attribute);
  if (index < 0) {
    if (choice.fallback) return choice.fallback;
    const misspelt = nearest(choice.attribute, attributes.names());
    const options = choice.cases.size > 0 ? `it can be ${listOf([...choice.cases.keys()])}` : undefined;
    const help = misspelt ? `did you mean "${choice.attribute}"?` : options;
    run.complain(element, {
      code: 'missing-value',
      attribute: misspelt,
      message: `${tagOf(element.name)} needs "${choice.attribute}"`,
      help,
    });
    return undefined;
  }
  const name = attributes.valueAt(index);
  if (name === undefined) return undefined;
  const found = choice.cases.get(name) ?? choice.find?.(name);
  if (found) return found;

  const attribute = attributes.nameAt(index);
  const names = [...choice.cases.keys()];
  const near = nearest(name, names) ?? nearestByLastPart(name, names);
  if (choice.otherwise && near === undefined) return choice.otherwise;
  const help = near === undefined ? suggest(name, names) : `did you mean "${near}"?`;
  const shown = run.quote(element, attribute, name);
  if (choice.otherwise) {
    const message = `${shown} is not a known class for ${tagOf(element.name)}, but is nearly one`;
    run.complain(element, { code: 'unknown-class', severity: 'warning', attribute, message, help });
    return choice.otherwise;
  }
  if (choice.code === 'invalid-value') run.invalid(element, attribute, name, listOf(names), near && help);
  else {
    const variables = element.variables?.get(attribute)?.names;
    const where = variables?.length ? subjectOf(element.name, attribute, variables) : tagOf(element.name);
    run.complain(element, {
      code: 'unknown-class',
      attribute,
      message: `there is no class ${shown} for ${where}`,
      help,
    });
  }
  return undefined;
}

/** For a class that is given without its package. */
function nearestByLastPart(name: string, names: readonly string[]): string | undefined {
  return names.find((each) => each.endsWith(`.${name}`));
}
