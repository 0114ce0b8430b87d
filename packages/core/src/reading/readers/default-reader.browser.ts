// The scanner gives what sax does, and is in a bundle anyway.
export { scanReader as defaultReader } from './readers.js';
