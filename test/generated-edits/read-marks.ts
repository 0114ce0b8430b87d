// Says which element of a document has which marks. It reads with sax, and uses nothing of the library's.
import sax from 'sax';
import { FIELDS, isKeyed, NAMESPACES, pathOf } from './rules.js';

const nameOf = ({ uri, local }) => (uri === '' || uri === NAMESPACES[''] ? local : `{${uri}}${local}`);

/** A line's comment belongs to the element that ends just before it, and any other comment to the one around it. */
function parse(xml) {
  const parser = sax.parser(true, { xmlns: true });
  const open = [{ children: [], comments: [], text: '' }];
  let justEnded: { comments: string[] } | undefined;
  parser.onerror = (error) => {
    throw error;
  };
  parser.onopentag = (tag) => {
    const attributes = Object.values(tag.attributes).filter(({ prefix }) => prefix !== 'xmlns');
    const element = { name: nameOf(tag), uri: tag.uri, text: '', comments: [], children: [] };
    element.children.push(
      ...attributes.map((each) => ({
        name: nameOf(each),
        text: each.value,
        isAttribute: true,
        comments: [],
        children: [],
      })),
    );
    open.at(-1).children.push(element);
    open.push(element);
    justEnded = undefined;
  };
  parser.onclosetag = () => {
    justEnded = open.pop();
  };
  parser.ontext = (text) => {
    open.at(-1).text += text.trim();
    if (text.includes('\n')) justEnded = undefined;
  };
  parser.oncomment = (text) => ((text.includes('line') && justEnded) || open.at(-1)).comments.push(`<!--${text}-->`);
  parser.write(xml).close();
  return open[0].children[0];
}

const whole = ({ name, uri, isAttribute, text, comments, children }) =>
  isAttribute
    ? `@${name}=${text}`
    : `<${[name, uri, text, ...children.map(whole), ...comments].filter(Boolean).join(' ')}>`;

/**
 * The elements that the rules read, the top one first. Each has its `path`, its `unread` content, its `marks` (that and its
 * comments, and the same of its wrappers), and by field the `[key, element]` entries within it.
 */
export function readMarks(xml, reads) {
  const all = [];
  function visit({ name, text, comments, children }, path, isObject) {
    const element = { path, name, text, unread: [], marks: [...comments], fields: {} };
    all.push(element);
    const skip = (child, where = '') => element.unread.push(where + whole(child));
    function add(field, child) {
      const given = isKeyed(field) ? child.children.find((each) => each.name === 'name') : undefined;
      const key = given?.text ?? element.fields[field].length;
      const { ofObjects } = FIELDS[field];
      const isValue = (each) => given && !ofObjects && each.name === 'value';
      const rest = child.children.filter((each) => each !== given && !isValue(each));
      element.fields[field].push([key, visit({ ...child, children: rest }, pathOf(path, field, key), ofObjects)]);
    }
    if (isObject) for (const field of reads) element.fields[field] = [];
    for (const child of children) {
      const field = Object.keys(element.fields).find((each) => (FIELDS[each].tags ?? [each]).includes(child.name));
      if (!field) skip(child);
      else if (!FIELDS[field].item) add(field, child);
      else {
        element.marks.push(...child.comments.map((comment) => `${field}: ${comment}`));
        for (const each of child.children)
          each.name === FIELDS[field].item ? add(field, each) : skip(each, `${field}: `);
      }
    }
    element.marks.push(...element.unread);
    return element;
  }
  visit(parse(xml), 'c', true);
  return all;
}
