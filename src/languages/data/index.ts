export { json } from './json.js';
export { sql } from './sql/index.js';
export { ansiblePlaybook, yaml } from './yaml.js';
