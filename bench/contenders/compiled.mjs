// The module that `digester compile` wrote beside the file. Each load imports it anew and checks the file's hash.
import { pathToFileURL } from 'node:url';
import './classes.mjs';

let imports = 0;
export const load = async (_xml, file) => (await import(`${pathToFileURL(file)}.mjs?${imports++}`)).loadSync();
