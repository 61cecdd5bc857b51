import type { Language } from '../tags/language.js';
import { byName } from '../tags/setup.js';
import * as algol from './algol/index.js';
import * as build from './build/index.js';
import * as classic from './classic/index.js';
import * as data from './data/index.js';
import * as functional from './functional/index.js';
import * as hardware from './hardware/index.js';
import * as lisp from './lisp/index.js';
import * as managed from './managed/index.js';
import * as markup from './markup/index.js';
import * as prose from './prose/index.js';
import * as scientific from './scientific/index.js';
import * as scripting from './scripting/index.js';
import * as shell from './shell/index.js';
import * as systems from './systems/index.js';
import * as web from './web/index.js';

const FAMILIES = [
  algol,
  build,
  classic,
  data,
  functional,
  hardware,
  lisp,
  managed,
  markup,
  prose,
  scientific,
  scripting,
  shell,
  systems,
  web,
];

/** Every built-in language: all that the families export. */
export const LANGUAGES: readonly Language[] = FAMILIES.flatMap((family) => Object.values<Language>(family)).sort(
  byName,
);
