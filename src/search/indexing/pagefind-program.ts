import { createRequire, findPackageJSON } from 'node:module';

/** Resolves as Pagefind's package does, whose dependency the program is. */
function requireInPagefind(): NodeJS.Require {
  return createRequire(findPackageJSON('pagefind', import.meta.url) ?? import.meta.url);
}

function chosenProgram(): string | undefined {
  const { PAGEFIND_EXTENDED_BINARY_PATH: extended, PAGEFIND_BINARY_PATH: plain } = process.env;
  return [extended, plain].find(Boolean);
}

/** The path of the program that Pagefind's own API would start. */
export function pagefindProgram(): string {
  const [system, ending] =
    process.platform === 'win32' ? ['windows', '.exe'] : [process.platform, ''];
  const name = `@pagefind/${system}-${process.arch}`;
  try {
    return chosenProgram() ?? requireInPagefind().resolve(`${name}/bin/pagefind_extended${ending}`);
  } catch (cause) {
    throw new Error(
      `Pagefind's program is missing. Install ${name}, or name it in PAGEFIND_BINARY_PATH.`,
      { cause },
    );
  }
}

/** Belongs in the key of a cached shard. It is known without starting the program. */
export function pagefindVersion(): string {
  const { version } = requireInPagefind()('./package.json') as { version: string };
  return version + (chosenProgram() ?? '');
}
