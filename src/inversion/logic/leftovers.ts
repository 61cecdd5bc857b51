// The unknowns that an inverse leaves open, when it is asked to. They can be passed on and shown, but not looked at.
import { Unknown } from '../machine/cells.js';
import { World } from '../machine/world.js';
import type { Type } from '../types.js';

const NOWHERE = new World();

export const FREE_IN_USE = 'a value that an inverse left free is used: showFree can print it';

export const newLeftover = (type: Type): Unknown => new Unknown(NOWHERE, type, undefined);
export const isLeftover = ({ owner }: Unknown): boolean => owner === NOWHERE;
