import { spawn } from 'node:child_process';

/** Git could not be started, or ended with this complaint. */
export class GitError extends Error {
  override readonly name = 'GitError';
}

// Hooks and scripts set variables, such as GIT_DIR, that would lead git to another repository or
// change its output. Those for settings stay, since they may carry `safe.directory`, and so do
// those by which a partial clone reaches its remote.
const steering =
  /^GIT_(?!EXEC_PATH$|SSH|SSL_|ASKPASS$|PROXY_|ALLOW_PROTOCOL$|CONFIG_(?:GLOBAL|SYSTEM|NOSYSTEM|COUNT|KEY_|VALUE_))/i;

// Settings that change results, and for which not every version of git has a flag.
const settings = [
  'log.follow=false',
  'log.showSignature=false',
  'log.showRoot=true',
  'diff.relative=false',
  'mailmap.file=',
  'mailmap.blob=',
].flatMap((setting) => ['-c', setting]);

/** Runs git in a folder, without a shell, and streams what it prints. */
export async function* git(
  folder: string,
  args: readonly string[],
  input = '',
): AsyncGenerator<Buffer> {
  const inherited = Object.entries(process.env).filter(([name]) => !steering.test(name));
  const child = spawn('git', ['-C', folder, '--no-replace-objects', ...settings, ...args], {
    env: {
      ...Object.fromEntries(inherited),
      LC_ALL: 'C',
      GIT_FLUSH: '0',
      GIT_TERMINAL_PROMPT: '0',
    },
    windowsHide: true,
  });
  let complaint = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (complaint += text));
  child.on('error', (error) => (complaint = error.message));
  const closed = new Promise((resolve) => child.on('close', resolve));
  // Git may end before it has read its input; its exit status then says why.
  child.stdin.on('error', () => undefined).end(input);
  try {
    yield* child.stdout as AsyncIterable<Buffer>;
    if ((await closed) !== 0) throw new GitError(complaint.trim().split('\n')[0]);
  } finally {
    child.kill();
  }
}

/** Splits what git prints with `-z` into its fields, in batches as they arrive. */
export async function* fieldsOf(output: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  const decoder = new TextDecoder();
  let unfinished = '';
  for await (const chunk of output) {
    const fields = (unfinished + decoder.decode(chunk, { stream: true })).split('\0');
    unfinished = fields.pop() ?? '';
    yield fields;
  }
}
