import { project, tagLines, tagsmith } from './run.js';

export const DEFINITION = [
  '--langdef=Plan',
  '--map-Plan=+.plan',
  '--kinddef-Plan=s,stage,stages',
  '--kinddef-Plan=t,task,tasks',
];

/** Tags `input.plan` by the lines of an option file. Returns each tag without its path. */
export async function tags(lines, input) {
  const folder = project({ 'plan.ctags': [...DEFINITION, ...lines].join('\n'), 'input.plan': input });
  const result = await tagsmith(folder, ['ctags', '-o-', '-nu', '--options=plan.ctags', 'input.plan']);
  return {
    ...result,
    tags: tagLines(result.stdout).map((line) =>
      line.replace('\tinput.plan', '').replace(';"', '').replaceAll('\t', ' '),
    ),
  };
}
