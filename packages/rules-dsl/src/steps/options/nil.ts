// .nillable(), and a schema that takes `null`: an element with xsi:nil stands for that.
import type { Frame } from '../../bind/frame.js';
import { reportNotEmpty } from '../../bind/mistakes/misplaced-nil.js';
import { trimSpace } from '../../core.js';
import type { Step } from '../../nodes/node.js';

export const NILLABLE: Step = {
  compile(mapping) {
    mapping.isNillable = true;
    return {};
  },
};

export const NIL: Step = {
  compile(mapping, { around }) {
    const [link] = mapping.links;
    const field = around?.field(mapping.wraps ?? (link?.kind === 'property' ? link.member : ''));
    const item = mapping.wraps === undefined && field?.isComposite ? field.collection?.item : undefined;
    const schema = link || mapping.wraps !== undefined ? (item ?? field ?? mapping.schema) : mapping.schema;
    if (schema?.isNullable) mapping.isNillable = true;
    return mapping.isNillable ? { nil: expectNothing } : {};
  },
};

function expectNothing(frame: Frame): void {
  const { element, mapping, graph } = frame;
  for (const attribute of element.attributes.unread()) {
    if (!mapping.ignored.has(attribute) && frame.unknown !== 'ignore') reportNotEmpty(frame, attribute);
    element.attributes.accept(attribute);
  }
  let isReported = false;
  const report = (): void => {
    if (!isReported) reportNotEmpty(frame);
    isReported = true;
  };
  graph.digester.setCustomContentHandler({
    startElement: report,
    characters: (text) => trimSpace(text) !== '' && report(),
    endElement() {},
  });
}
