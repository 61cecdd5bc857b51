export { diff } from './diff.js';
export { iniconf, pythonLoggingConfig, systemdUnit, yumRepo } from './ini.js';
export { json } from './json.js';
export { passwd } from './passwd.js';
export { javaProperties } from './properties.js';
export { protobuf } from './protobuf.js';
export { sql } from './sql/index.js';
export { varlink } from './varlink.js';
export { ansiblePlaybook, yaml } from './yaml.js';
