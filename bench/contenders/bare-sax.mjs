import sax from 'sax';

export function load(xml) {
  const parser = sax.parser(true);
  // One by one: Object.assign would put the parser in V8's slow dictionary mode, and lower the bar.
  parser.onopentag = () => {};
  parser.ontext = () => {};
  parser.onclosetag = () => {};
  parser.write(xml).close();
}
