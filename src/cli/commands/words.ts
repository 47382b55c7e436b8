import type { Command } from 'commander';
import { languageOption } from '../options/language.ts';

async function run({ language = 'en', json }: { language?: string; json?: true }): Promise<void> {
  const { yamlText } = await import('../../authoring/file-text.ts');
  const { wordsIn } = await import('../../build/interface-words.ts');
  const words = wordsIn(language);
  process.stdout.write(json ? `${JSON.stringify(words, null, 2)}\n` : yamlText({ words }));
}

const examples = `
Examples:
  responsa words >> content/site.yaml
  responsa words --language pl --json`;

export function register(program: Command): void {
  program
    .command('words')
    .description('print every word of the interface, as site.yaml can replace it')
    .addOption(languageOption('in this language, with its plural forms (default: en)'))
    .option('--json', "as a translation's file")
    .addHelpText('after', examples)
    .action(run);
}
