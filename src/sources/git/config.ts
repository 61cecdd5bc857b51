// Git's settings are read here and not by running git, which would start the programs that a repository's config names.

import { configFolder, environmentPath, homeFolder, realPath, statOf } from '../../system/files.js';
import { path } from '../../system/paths.js';
import { type ByteString, trim } from '../../tags/byte-string.js';
import { readLines } from '../read.js';

const MAX_INCLUDE_DEPTH = 10;
const ENTRY =
  /\[([\w.-]+)(?:[ \t]+"((?:\\.|[^"\\\n])*)")?\]|([A-Za-z][\w-]*)[ \t]*(=(?:\\.|"(?:\\.|[^"\\\n])*"|[^\n"#;\\])*)?|[#;][^\n]*/gs;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', b: '\b', '\n': '' };

/** Empty for what is missing, unreadable or no regular file. */
export function linesIfAny(file: ByteString): ByteString[] {
  try {
    return statOf(file)?.isFile() ? readLines(file) : [];
  } catch {
    return [];
  }
}

export const isTrue = (value: ByteString | undefined): boolean => /^(?:true|yes|on|[1-9]\d*)$/i.test(value ?? '');

export const expandHome = (file: ByteString): ByteString => file.replace(/^~(?=\/|$)/, () => homeFolder() ?? '~');

/** Git's wildcards: a star stops at a slash, and two do not. */
function matches(pattern: ByteString, text: ByteString, flags = ''): boolean {
  const wildcards: Record<string, string> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };
  const source = pattern
    .replace(/\/$/, '/**')
    .replace(/(?:\*\*\/)+|\*+|\W/g, (piece) => wildcards[piece.slice(0, 3)] ?? `\\${piece}`);
  return new RegExp(`^${source}$`, `s${flags}`).test(text);
}

/** The settings that apply to one repository. */
export class GitConfig {
  /** All the files that were looked for, whether they exist or not. */
  readonly files: ByteString[] = [];
  private readonly values = new Map<string, ByteString>();

  constructor(
    private readonly gitFolder: ByteString,
    commonFolder: ByteString,
  ) {
    const [home, config, global] = [homeFolder(), configFolder(), environmentPath('GIT_CONFIG_GLOBAL')];
    const files = [
      !isTrue(process.env.GIT_CONFIG_NOSYSTEM) && (environmentPath('GIT_CONFIG_SYSTEM') ?? '/etc/gitconfig'),
      ...(global ? [global] : [config && `${config}/git/config`, home && `${home}/.gitconfig`]),
      path.join(commonFolder, 'config'),
    ];
    for (const file of files) if (file) this.load(file, 0);
    if (isTrue(this.get('extensions.worktreeconfig'))) this.load(path.join(gitFolder, 'config.worktree'), 0);
    for (let i = 0; i < Number(process.env.GIT_CONFIG_COUNT) && process.env[`GIT_CONFIG_KEY_${i}`]; i++)
      this.values.set(
        `${process.env[`GIT_CONFIG_KEY_${i}`]}`.toLowerCase(),
        environmentPath(`GIT_CONFIG_VALUE_${i}`) ?? '',
      );
  }

  /** Takes `section.name` in lower case. */
  get(key: string): ByteString | undefined {
    return this.values.get(key);
  }

  private load(file: ByteString, depth: number): void {
    if (depth > MAX_INCLUDE_DEPTH || (depth > 0 && this.files.includes(file))) return;
    this.files.push(file);
    let section = '';
    let subsection: ByteString | undefined;
    for (const [, header, quoted, name, assigned] of linesIfAny(file).join('\n').matchAll(ENTRY)) {
      if (header) [section, subsection] = [header.toLowerCase(), quoted?.replace(/\\(.)/g, '$1')];
      if (!name) continue;
      const key = `${section}.${name.toLowerCase()}`;
      const value = trim(assigned?.slice(1) ?? 'true').replace(/\\(.)|"/gs, (_, next = '') => ESCAPES[next] ?? next);
      if (subsection === undefined) this.values.set(key, value);
      if (subsection === undefined ? key === 'include.path' : key === 'includeif.path' && this.holds(subsection, file))
        this.load(path.resolve(path.dirname(file), expandHome(value)), depth + 1);
    }
  }

  private holds(condition: ByteString, file: ByteString): boolean {
    const [, test, written] = /^(gitdir|gitdir\/i|onbranch):(.*)$/s.exec(condition) ?? [];
    if (test === 'onbranch')
      return matches(`ref: refs/heads/${written}`, linesIfAny(path.join(this.gitFolder, 'HEAD'))[0] ?? '');
    if (test === undefined || !statOf(this.gitFolder)) return false;
    const pattern = expandHome(written).replace(/^\.(?=\/)/, () => path.dirname(file));
    return [this.gitFolder, realPath(this.gitFolder)].some((folder) =>
      matches(path.isAbsolute(pattern) ? pattern : `**/${pattern}`, folder, test === 'gitdir' ? '' : 'i'),
    );
  }
}
