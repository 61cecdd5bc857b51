import type { CommandModule } from './command.js';

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** Whether it stands in for a program of that name, so that `tagsmith link` writes a launcher for it. */
  readonly replacesTool?: boolean;
  load(): Promise<CommandModule>;
}

/** The first is the default. */
export const COMMANDS: readonly Command[] = [
  { name: 'index', summary: 'Tag a project, with good defaults', load: () => import('./index/command.js') },
  {
    name: 'ctags',
    summary: 'Take the flags and write the formats of Universal Ctags',
    replacesTool: true,
    load: () => import('./ctags/command.js'),
  },
  {
    name: 'etags',
    summary: 'Take the flags of GNU etags',
    replacesTool: true,
    load: () => import('./etags/command.js'),
  },
  {
    name: 'link',
    summary: 'Write launchers named after the tools that Tagsmith replaces',
    load: () => import('./link.js'),
  },
];
