// A file as it is written, for the commands that change one: no value is converted, and no variable replaced.
import { create, defineRules, lazy, type ObjectNode, type RuleNode } from 'ts-digester';
import { AS_TOMCAT } from '../rules/server.js';

/** An element. */
export class XmlTag {
  name: string = '';
  readonly attributes: Record<string, string> = {};
  readonly listeners: XmlTag[] = [];
  /** All the others. */
  readonly children: XmlTag[] = [];
}

const tag: ObjectNode<XmlTag> = create(XmlTag)
  .tag('name')
  .rest('attributes')
  .children({
    Listener: lazy((): RuleNode<XmlTag> => tag).into('listeners'),
    '?': lazy((): RuleNode<XmlTag> => tag).into('children'),
  });

/** Texts are not read, and stay as they are. */
export const documentRules = defineRules(
  { Server: tag, Context: tag },
  { unknown: 'ignore', secrets: AS_TOMCAT.secrets },
);

/** All the elements within one. */
export function within({ listeners, children }: XmlTag): XmlTag[] {
  return [...listeners, ...children].flatMap((each) => [each, ...within(each)]);
}
