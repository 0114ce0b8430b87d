// .nested(): sets properties from the text of child elements.
import type { Frame } from '../../bind/frame.js';
import { noteIgnored } from '../../bind/mistakes/skipped-markup.js';
import { announceField, setFromElement } from '../../bind/values/set-value.js';
import type { Draft, Field } from '../../mapping/mapping.js';
import { nilOf } from '../../mapping/nil.js';
import { joinSaid, PropertyFields, type Said } from '../../mapping/property-fields.js';
import { type Actions, type Compiler, type Maker, type Node, nodeOf, type Step } from '../../nodes/node.js';

export class Nested implements Step {
  readonly #said: Said;
  readonly #around: ((node: Node) => Node) | undefined;

  /** `around` may put a node of its own before the one for any child element. */
  constructor(said: Said, around?: (node: Node) => Node) {
    this.#said = said;
    this.#around = around;
  }

  join(later: this): Step {
    return new Nested(joinSaid(this.#said, later.#said), later.#around ?? this.#around);
  }

  compile(mapping: Draft, compiler: Compiler): Actions {
    const fields = new PropertyFields('element', mapping, this.#said);
    const { input } = mapping;
    mapping.fields.push(fields);
    if (input) fields.aim({});
    for (const name of input ? fields.names() : []) {
      // A field that takes any value may be meant for the object of a rule for any depth.
      const isForTail =
        compiler.hasChild(`*/${name}`) && /^(?:custom|any|unknown)$/.test(input?.field(name)?.kind ?? '');
      if (!compiler.hasChild(name) && !isForTail) compiler.addChild(name, nodeOf(valueElement(fields, name)));
    }
    const hasRuleForOthers = input?.catchall?.isComposite && compiler.hasChild('?');
    if (
      !input ||
      (input.catchall?.conversion && !this.#said.only && !hasRuleForOthers) ||
      typeof this.#said.options.aliases === 'function'
    ) {
      if (compiler.hasChild('?')) compiler.refuse('.nested() and the key "?" would both take any child element');
      const any = nodeOf(valueElement(fields, undefined));
      compiler.addChild('?', this.#around?.(any) ?? any);
    }
    return {};
  }
}

/** A child element that gives a property: that of `key`, or else of its own name. */
function valueElement(fields: PropertyFields, key: string | undefined): Maker {
  const fieldFor = ({ filled, element, mapping }: Frame): Field | undefined => {
    const object = filled.value as object;
    if (key !== undefined) return fields.find(key, object);
    for (const name of mapping.names.namesOf(element)) {
      const field = fields.find(name, object);
      if (field) return field;
    }
    return undefined;
  };
  return {
    name: 'nested',
    givesProperty: true,
    compile(mapping) {
      mapping.makes = 'part';
      mapping.takesText = true;
      return {
        make: (frame) => frame.fillParent(),
        withoutObject({ element }) {
          element.skipped = true;
        },
        attributes(frame) {
          const { element } = frame;
          const field = fieldFor(frame);
          const isChildText = frame.parent?.mapping.childTexts.has(element.name);
          if (field) announceField(frame.run, field, frame);
          else if (!isChildText) {
            element.watcher?.unmatched(element);
            element.watcher?.unmatchedEnd?.(element);
          }
          if (field?.property === undefined && !isChildText) {
            if (field) noteIgnored(frame);
            element.skipped = true;
          } else if (element.attributes.length > 0) nilOf(frame);
        },
        text(frame) {
          const field = fieldFor(frame);
          if (field?.property !== undefined) setFromElement(frame, field, frame.text(field));
        },
      };
    },
  };
}
