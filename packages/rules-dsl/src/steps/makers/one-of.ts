// oneOf(), and a discriminated union: an attribute or a child element picks the node.
import type { Frame } from '../../bind/frame.js';
import { childrenOf, reportVariablesIn } from '../../bind/values/buffered-children.js';
import { readChildText } from '../../bind/values/child-text.js';
import { leniencyAt, reportInvalid, type Spot } from '../../bind/values/set-value.js';
import { listOf, nearest, type OpenElement, subjectOf, suggest, tagOf } from '../../core.js';
import {
  type Draft,
  type Field,
  fieldOf,
  fieldsAt,
  isAbsent,
  knownCasesOf,
  type Mapping,
  type Selector,
} from '../../mapping/mapping.js';
import { qualified } from '../../mapping/names/qualified-values.js';
import type { Actions, Compiler, Maker, Node, Step } from '../../nodes/node.js';
import { type Conversion, conversionTo } from '../../schemas/conversion/conversion.js';
import type { Schema } from '../../schemas/schema.js';

interface Options {
  selector(mapping: Mapping): Selector;
  readonly cases: ReadonlyMap<string, Node>;
  /** For an element that does not say. */
  readonly fallback: Node | undefined;
  /** For a name that is no case. */
  readonly otherwise?: Node | undefined;
  /** For a union: how a text is read as the name of a case, the node for one that is none under a `catch`, and the field of the fallback. */
  readonly union?: { readonly conversion: Conversion; readonly caught: Node; readonly field: Schema | undefined };
}

/** What a frame keeps the text of its selector under. */
export const SELECTED: unique symbol = Symbol('selected');

/** For a case that has no use of its own for the child element that picks it. */
export function pickedBy(element: string): Step {
  return {
    comesLast: true,
    compile(mapping, compiler) {
      readChildText(mapping, compiler, element);
      return {};
    },
  };
}

export class OneOf implements Maker {
  readonly name: string = 'oneOf';
  readonly #options: Options;

  constructor(options: Options) {
    this.#options = options;
  }

  compile(mapping: Draft, compiler: Compiler): Actions {
    const { selector, cases, fallback, otherwise, union } = this.#options;
    const names = selector(mapping);
    const { attributes, elements } = names;
    const text = conversionTo('string');
    const conversion = union?.conversion ?? {
      ...text,
      words: [...cases.keys()],
      kinds: otherwise ? text.kinds : [],
    };
    const isRequired = !fallback && attributes.length + elements.length === 1;
    const fieldFor = ([name]: readonly string[]): Field | undefined =>
      name === undefined ? undefined : fieldOf(name, undefined, { conversion, isRequired });
    const nodes = [...new Set([...cases.values(), fallback, otherwise])].filter((node) => node !== undefined);
    mapping.makes = 'choice';
    mapping.choice = {
      selector: fieldFor(attributes),
      selectorElement: fieldFor(elements),
      names,
      caseFor(said) {
        const node =
          said === undefined ? fallback : (cases.get(said) ?? cases.get(String(conversion.convert(said))) ?? otherwise);
        return node && compiler.mappingAs(node);
      },
      cases: () => nodes.map((node) => compiler.mappingAs(node)),
    };
    return {};
  }

  needsContent(frame: Frame): boolean {
    return this.#selectorAt(frame).elements.length > 0 && this.#attributeAt(frame) < 0;
  }

  /** The child that picks the case, once the element is held. */
  childOf(frame: Frame): OpenElement | undefined {
    if (!this.needsContent(frame)) return undefined;
    const { names } = frame.mapping;
    const children = [...childrenOf(frame, frame.element).values()].flat();
    return this.#selectorAt(frame).elements.flatMap(
      (name) => children.find((child) => names.namesOf(child).includes(name)) ?? [],
    )[0];
  }

  choose(frame: Frame): Node | undefined {
    const { element } = frame;
    const index = this.#attributeAt(frame);
    if (index >= 0)
      return this.#caseFor(
        frame,
        { element, attribute: element.attributes.nameAt(index) },
        element.attributes.valueAt(index),
      );
    const child = this.childOf(frame);
    // Where the document breaks off, it may have been about to say.
    if (this.needsContent(frame) && !(child ?? element).held?.end) return undefined;
    if (!child) return this.#unsaid(frame);
    return this.#caseFor(
      frame,
      { element: child, attribute: undefined },
      child.text ?? reportVariablesIn(frame, child),
    );
  }

  #selectorAt({ mapping }: Frame): Selector {
    return mapping.choice?.names ?? this.#options.selector(mapping);
  }

  #attributeAt(frame: Frame): number {
    for (const name of this.#selectorAt(frame).attributes) {
      const index = frame.mapping.names.indexOf(frame.element.attributes, name);
      if (index >= 0) return index;
    }
    return -1;
  }

  #unsaid(frame: Frame): Node | undefined {
    return this.#options.fallback ?? this.#caught(frame) ?? this.#reportMissing(frame);
  }

  #caseFor(frame: Frame, spot: Spot, name: string | undefined): Node | undefined {
    const { cases, union, fallback } = this.#options;
    if (name === undefined) return undefined;
    if (union && this.#selectorAt(frame).isQualified) {
      const conversion = qualified(frame.mapping.names, union.conversion);
      const node = cases.get(String(conversion.convert(name, undefined, spot)));
      if (!node) reportInvalid(frame.run, conversion, spot, name);
      return node;
    }
    const found = cases.get(name);
    if (found) return found;
    if (fallback && isAbsent(frame.mapping, fieldOf('', union?.field), name)) return fallback;
    if (!union) return this.#otherwise(frame, spot, name);
    frame.keep(SELECTED, name);
    const value = union.conversion.convert(name);
    const node = value === undefined ? this.#caught(frame) : cases.get(String(value));
    if (!node) reportInvalid(frame.run, union.conversion, spot, name);
    return node;
  }

  #caught(frame: Frame): Node | undefined {
    const caught = this.#options.union?.caught;
    if (!caught) return undefined;
    const { leniency, isParsedByParent } = frame.node.as(caught).mapping;
    return leniency === 'catch' || (isParsedByParent && leniencyAt(frame.outer) === 'catch') ? caught : undefined;
  }

  #reportMissing(frame: Frame): undefined {
    const { run, element, mapping } = frame;
    const { cases } = this.#options;
    const { attributes, elements } = this.#selectorAt(frame);
    const name = (attributes[0] ?? elements[0]) as string;
    const known = knownCasesOf(mapping).flatMap((each) => [
      ...[...fieldsAt(each, 'attribute', undefined), ...fieldsAt(each, 'element', undefined)].map(
        (field) => field.name,
      ),
      ...each.children.keys(),
    ]);
    const nearestOf = (names: Iterable<string>): string | undefined =>
      nearest(
        name,
        [...names].filter((each) => !known.includes(each)),
      );
    const children = childrenOf(frame, element);
    const attribute = nearestOf(element.attributes.names());
    const child = attribute === undefined ? children.get(nearestOf(children.keys()) ?? '')?.[0] : undefined;
    const options = cases.size > 0 ? `it can be ${listOf([...cases.keys()])}` : undefined;
    run.complain(child ?? element, {
      code: 'missing-value',
      attribute,
      message: `${tagOf(element.name)} needs ${attributes.length > 0 ? `"${name}"` : tagOf(name)}`,
      help: attribute || child ? `did you mean "${name}"?` : options,
    });
  }

  #otherwise(frame: Frame, { element, attribute }: Spot, name: string): Node | undefined {
    const { run } = frame;
    const { cases, otherwise } = this.#options;
    const names = [...cases.keys()];
    // A class may be given without its package.
    const near = nearest(name, names) ?? names.find((each) => each.endsWith(`.${name}`));
    if (otherwise && near === undefined) return otherwise;
    const help = near === undefined ? suggest(name, names) : `did you mean "${near}"?`;
    const shown = run.quote(element, attribute, name);
    if (otherwise) {
      const message = `${shown} is not a known class for ${tagOf(frame.element.name)}, but is nearly one`;
      run.complain(element, { code: 'unknown-class', severity: 'warning', attribute, message, help });
    } else {
      const variables = element.variables?.get(attribute ?? '')?.names;
      const where = variables?.length ? subjectOf(element.name, attribute, variables) : tagOf(frame.element.name);
      run.complain(element, {
        code: 'unknown-class',
        attribute,
        message: `there is no class ${shown} for ${where}`,
        help,
      });
    }
    return otherwise;
  }
}
