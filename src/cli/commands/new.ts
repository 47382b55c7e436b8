import type { Command } from 'commander';
import type { NewThread } from '../../authoring/new-post.ts';
import { UsageError } from '../../model/usage-error.ts';
import { inWorkspace, withAuthoringFlags, type AuthoringFlags } from '../authoring.ts';
import { note } from '../terminal/messages.ts';

interface ThreadFlags extends AuthoringFlags {
  readonly tags?: readonly string[];
}

const examples = `
Examples:
  responsa new question "Why is the sky blue?" --tags physics,light
  responsa new answer why-is-the-sky-blue
  responsa new article "How we review answers" --site team-site`;

function addTags(typed: string, earlier: readonly string[] = []): string[] {
  const names = typed.split(',').map((name) => name.trim().toLowerCase());
  return [...new Set([...earlier, ...names])].filter((name) => name !== '');
}

function startThread(type: NewThread['type'], typed: string, flags: ThreadFlags): Promise<void> {
  const title = typed.replace(/\s+/g, ' ').trim();
  if (title === '') throw new UsageError(`The ${type} needs a title. Give it in quotes.`);
  return inWorkspace(flags, '.', async (workspace) => {
    const { newThread } = await import('../../authoring/new-post.ts');
    const { similarQuestions } = await import('../../authoring/similar-questions.ts');
    const thread = { type, title, tags: flags.tags ?? [], author: flags.author };
    console.log(newThread(thread, workspace));
    const similar = type === 'question' ? await similarQuestions(thread, workspace) : [];
    if (similar.length > 0) note('Similar questions:');
    for (const question of similar) note(`  ${question.title} (${question.file})`);
  });
}

function startAnswer(thread: string, flags: AuthoringFlags): Promise<void> {
  return inWorkspace(flags, thread, async (workspace) => {
    const { newAnswer } = await import('../../authoring/new-post.ts');
    console.log(newAnswer(thread, flags.author, workspace));
  });
}

export function register(program: Command): void {
  const parent = program
    .command('new')
    .description("write a new post's file, and print its path")
    .addHelpText('afterAll', examples);
  for (const type of ['question', 'article'] as const) {
    withAuthoringFlags(parent.command(type))
      .description(`start a new ${type}`)
      .argument('<title>', 'its title, in quotes')
      .option('--tags <a,b>', 'its tags, with commas between them', addTags)
      .action((title: string, flags: ThreadFlags) => startThread(type, title, flags));
  }
  withAuthoringFlags(parent.command('answer'))
    .description('start a new answer')
    .argument('<thread>', "the question's id, file or folder")
    .action(startAnswer);
}
