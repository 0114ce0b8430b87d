import { SaxesParser } from 'saxes';

export function load(xml) {
  const parser = new SaxesParser();
  for (const event of ['opentag', 'text', 'closetag']) parser.on(event, () => {});
  parser.write(xml).close();
}
