import { hasTagsName, isHarmlessDevice, isInProject, linkTarget, placeOf } from '../../engine/destination.js';
import type { Job } from '../../engine/job.js';
import { hasControls } from '../../formats/harmless.js';
import { UserError } from '../../system/errors.js';
import { realPath } from '../../system/files.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Options } from './options.js';

/** A path that leads nowhere cannot be written to either, which the engine reports. */
function leavesProject(locate: () => ByteString): boolean {
  try {
    return !isInProject(locate(), realPath('.'));
  } catch {
    return false;
  }
}

/**
 * Refuses a job in which the project's option files decide on a file outside the project, or on the text that goes into
 * one. Projects that use ctags do write to `../tags`, so that command lets them have `tags files` there.
 */
export function confineOutput(options: Options, job: Job, allowed: 'nothing' | 'tags files'): void {
  const { path } = job.output;
  const formats = job.groups.map(({ settings }) => settings.format).filter(({ name }) => name === 'xref');
  const outputPlace = options.projectChoices.get('output');
  const templatePlace = formats.length > 0 ? options.projectChoices.get('template') : undefined;
  if (templatePlace !== undefined && formats.some(({ template = '' }) => hasControls(template)))
    throw new UserError(`${templatePlace}a project's template may not hold control characters`);
  if (path === undefined || isHarmlessDevice(path)) return;
  const isAllowed = allowed === 'tags files' && formats.length === 0 && hasTagsName(path);
  if (outputPlace !== undefined && !isAllowed && leavesProject(() => placeOf(path)))
    throw new UserError(`${outputPlace}"${path}" is outside the project; only your own options may lead there`);
  const chooser = formats.length > 0 ? (templatePlace ?? outputPlace) : undefined;
  if (chooser !== undefined && linkTarget(path) !== path && leavesProject(() => linkTarget(path)))
    throw new UserError(`${chooser}"${path}" leads outside the project, where only tags may be written`);
}
