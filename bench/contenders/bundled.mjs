// A compiled module as a bundle holds it: imported once, and with no XML file beside it.
import { pathToFileURL } from 'node:url';

export const load = async (_xml, file) => (await import(`${pathToFileURL(file)}.alone.mjs`)).loadSync();
