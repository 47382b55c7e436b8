import type { Command } from 'commander';
import { inWorkspace, withAuthoringFlags, type AuthoringFlags } from '../authoring.ts';
import { note } from '../terminal/messages.ts';

function run(post: string, flags: AuthoringFlags & { readonly summary?: string }): Promise<void> {
  return inWorkspace(flags, post, async (workspace) => {
    const { revise } = await import('../../authoring/revise.ts');
    const { file, snapshots } = revise(post, flags, workspace);
    for (const snapshot of snapshots) {
      note(
        `Kept ${snapshot === snapshots.at(-1) ? 'the present text' : 'a commit'} as ${snapshot}`,
      );
    }
    note('Now make your edit in:');
    console.log(file);
  });
}

export function register(program: Command): void {
  withAuthoringFlags(program.command('revise'))
    .description("keep a post's present text in its history, before you edit it")
    .argument('<post>', "the post's id or file")
    .option('--summary <text>', 'what your edit changes, and why')
    .addHelpText(
      'after',
      `
Examples:
  responsa revise why-is-the-sky-blue --summary "Add the formula"
  responsa revise content/posts/welcome/answer-commands.md --summary "Mend a link"`,
    )
    .action(run);
}
