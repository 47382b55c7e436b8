import type { Command } from 'commander';

async function run(): Promise<void> {
  const { yamlText } = await import('../../authoring/file-text.ts');
  const { interfaceWords } = await import('../../build/interface-words.ts');
  process.stdout.write(yamlText({ words: interfaceWords }));
}

export function register(program: Command): void {
  program
    .command('words')
    .description('print every word of the interface, as site.yaml can replace it')
    .addHelpText('after', '\nExample:\n  responsa words >> content/site.yaml')
    .action(run);
}
