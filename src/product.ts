import manifest from '../package.json' with { type: 'json' };

export const PRODUCT = { name: 'Tagsmith', author: 'The Tagsmith authors', version: manifest.version };
