// Layers are files, folders and the environment, none of which a browser has.
export class LayeredInput {
  constructor() {
    throw new Error('The build for browsers has no layers');
  }
}
