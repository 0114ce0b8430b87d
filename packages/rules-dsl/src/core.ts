// The one way into the core. A relative path, because the published build cannot rely on workspace links.
export * from '../../core/src/internal.js';
