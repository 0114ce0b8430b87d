// Writes elements as XML, in any of the ways that mean the same.
const PREFIXES = { 'urn:p': ['p', 'other'], 'urn:main': ['m'] };
const ENTITIES = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;', "'": '&apos;' };
const SPACES = [' ', '\n', '\n\t', '\r\n  '];
const BETWEEN = ['\n', '', '\n  ', '\r\n', '\n<!-- <a b="c"> -->\n', '<?tool x?>'];

class Writer {
  xml = '';
  entities = [];
  /** The line of each element and attribute. */
  lines = new Map();
  /** The comments and variables, each with a text of its own, and the nodes that it is within. */
  landmarks = [];
  open = [];

  constructor(random, namespaces, variables) {
    this.variables = variables;
    this.random = random;
    this.namespaces = namespaces;
  }

  mark(node) {
    this.lines.set(node, this.xml.split('\n').length);
  }

  numbered(markup) {
    return markup.replace(/<!--.*?(?=-->)/g, (start) => {
      const text = `${start}${this.landmarks.length} `;
      this.landmarks.push({ text, within: [...this.open] });
      return text;
    });
  }

  /** A node's text, or a variable that gives it. With `isVerbatim`, a variable in the text is meant as one. */
  substituted(node) {
    const { text, isVerbatim, isPlain } = node;
    if (isVerbatim || isPlain) return text;
    const way = this.random.below(8);
    if (way === 7 && !text.includes('$')) return `\${UNSET:-${text}}`;
    if (way !== 6) return text.replaceAll('${', () => '$${');
    const name = `V${Object.keys(this.variables).length}`;
    this.variables[name] = text;
    this.landmarks.push({ text: `\${${name}}`, within: [...this.open, node], value: node.textValue ?? node.value });
    return `\${${name}}`;
  }

  escaped(text) {
    const way = this.random.below(8);
    const reference = (character) => `&#${character.codePointAt(0)};`;
    if (way === 7) return text.replace(/./gsu, reference);
    if (way === 6 && this.random.allows('entities') && /^[\w.+-]+$/.test(text)) return `&e${this.entities.push(text)};`;
    return text.replace(/[<>&"'\n\t]/g, (character) => ENTITIES[character] ?? reference(character));
  }

  content(node) {
    const characters = [...this.substituted(node)];
    const cut = this.random.oneIn(4) ? this.random.below(characters.length + 1) : characters.length;
    const pieces = [characters.slice(0, cut).join(''), characters.slice(cut).join('')].filter(Boolean);
    const written = pieces.map((piece) =>
      this.random.oneIn(5) && !piece.includes(']]>') ? `<![CDATA[${piece}]]>` : this.escaped(piece),
    );
    const space = node.isKept ? '' : this.random.pick(['', '', ...SPACES]);
    return space + written.join(written.length > 1 ? this.numbered('<!-- cut -->') : '') + space;
  }

  /** The name in the file, and the default namespace within the element. */
  qualified(key, outer, isAttribute) {
    const [name, prefix = ''] = key.split(':').reverse();
    if (!this.namespaces || (isAttribute && ['', 'xml', 'xsi'].includes(prefix))) return [key, outer];
    const uri = this.namespaces[prefix] ?? '';
    const isPrefixed = isAttribute || (uri !== '' && this.random.oneIn(2));
    return isPrefixed ? [`${this.random.pick(PREFIXES[uri])}:${name}`, outer] : [name, uri];
  }

  element(element, outer, declarations = []) {
    const { random } = this;
    const [name, inner] = this.qualified(element.name, outer, false);
    this.mark(element);
    this.open.push(element);
    this.xml += `<${name}`;
    for (const each of [...declarations, ...(inner === outer ? [] : [`xmlns="${inner}"`])]) this.xml += ` ${each}`;
    for (const attribute of random.interleave(element.attributes.map((each) => [each]))) {
      const quote = random.pick(['"', "'"]);
      this.xml += random.pick(SPACES);
      this.mark(attribute);
      const [written] = this.qualified(attribute.name, inner, true);
      this.xml += `${written}${random.pick(['=', ' = '])}${quote}${this.escaped(this.substituted(attribute))}${quote}`;
    }
    if ((element.text ?? element.lastText) === undefined && element.children.length === 0 && !random.oneIn(3)) {
      this.xml += '/>';
      this.open.pop();
      return;
    }
    this.xml += `>${element.text === undefined ? '' : this.content(element)}`;
    const between = () => (element.isKept ? '' : this.numbered(random.pick(BETWEEN)));
    const mixed = (text) => (text === undefined ? '' : this.content({ text, isKept: true }));
    for (const child of element.children) {
      this.xml += between() + mixed(child.textBefore);
      this.element(child, inner);
    }
    this.xml += `${between()}${mixed(element.lastText)}</${name}>`;
    this.open.pop();
  }
}

/** `namespace` is a default one, which rules without `namespaces` take no notice of. New variables are added to `known`. */
export function format(random, top, namespaces, known = {}) {
  const writer = new Writer(random, namespaces, known);
  const namespace = !namespaces && random.oneIn(4) ? 'urn:unheeded' : undefined;
  const declarations = Object.entries(namespaces ? PREFIXES : {}).flatMap(([uri, prefixes]) =>
    prefixes.map((prefix) => `xmlns:${prefix}="${uri}"`),
  );
  if (namespace) declarations.push(`xmlns="${namespace}"`);
  declarations.push('xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"');
  if (random.oneIn(4)) declarations.push('xsi:schemaLocation="urn:a a.xsd"');
  writer.element(top, '', declarations);
  const { xml, variables, entities, lines, landmarks } = writer;
  // The prolog stays on the first line, so that the lines hold.
  const subset = entities.map((text, i) => `<!ENTITY e${i + 1} "${text}">`).join('');
  const prolog = random.pick(['', '<?xml version="1.0"?>']) + (subset && `<!DOCTYPE config [${subset}]>`);
  return { xml: prolog + xml, variables, namespace, lines, landmarks };
}
