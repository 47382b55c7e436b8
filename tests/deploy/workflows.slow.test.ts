import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath, workflows } from '../../src/authoring/workflows.ts';
import { shell, shellServer } from '../install/shell.ts';
import { demoSite, importedSite } from '../support/communities.ts';
import { textOf } from '../support/output.ts';
import { dumpFolder, repository, succeed, temporaryFolder, writeFiles } from '../support/sites.ts';

const commit = `git init -q && git add -A &&
  git -c user.name=Sample -c user.email=sample@example.org commit -qm Sample --no-gpg-sign`;

/** All that a runner gets. The folder around the site, with all that is in it, is gone by then. */
function cleanClone(site: string, owners = site) {
  const clone = join(temporaryFolder(), 'clone');
  shell(`${commit} && git clone -q . "${clone}"`, site);
  rmSync(owners, { recursive: true });
  return clone;
}

describe('the forges accept the workflows', () => {
  test("by GitHub's own parser", () => {
    const faultsOf = (content: string) =>
      parseWorkflow({ name: 'publish.yml', content }, new NoOperationTraceWriter())
        .context.errors.getErrors()
        .map(({ message }) => message);
    expect(faultsOf(workflows.github.text)).toEqual([]);
    expect(faultsOf(workflows.github.sharded(8))).toEqual([]);
    expect(faultsOf(workflows.github.text.replace('runs-on', 'run-on'))).not.toEqual([]);
  });

  test("by GitLab's schema", () => {
    const linter = join(repository, 'node_modules/gitlab-ci-local/dist/index.js');
    const lint = (text: string) =>
      shell(
        `${commit} && "${process.execPath}" "${linter}" --list-all`,
        writeFiles({ '.gitlab-ci.yml': text }),
      );
    expect(lint(workflows.gitlab.text)).toContain('publish');
    expect(lint(workflows.gitlab.sharded(8))).toMatch(/build: \[8\/8\][^]*publish/);
    expect(() => lint(workflows.gitlab.text.replace('paths: [dist]', 'path: [dist]'))).toThrow(
      /Invalid/,
    );
  });
});

describe("a workflow's own steps, in a clean clone", { timeout: 900_000 }, () => {
  let tarball: Buffer;

  test("GitHub's publish an imported site with the checkout that ran init", async () => {
    const site = dumpFolder('economics') ? importedSite('economics') : demoSite();
    writeFiles({ '.gitignore': '*.tgz\n', 'public/.well-known/security.txt': 'Contact.' }, site);
    succeed(['init', site, '--workflow', 'github']);
    tarball = readFileSync(join(site, packagePath));
    const clone = cleanClone(site);

    const outputs = { base_path: '/qa', origin: 'https://team.example.org' };
    const { steps } = parse(textOf(clone, workflows.github.path)).jobs.publish;
    for (const { run, env = {} } of steps.filter((step) => step.run)) {
      const exports = Object.entries<string>(env).map(
        ([name, value]) =>
          `export ${name}=${outputs[/steps\.pages\.outputs\.(\w+)/.exec(value)[1]]}`,
      );
      shell([...exports, run].join('\n'), clone);
    }
    expect(steps.at(-2).with).toEqual({ path: 'dist', 'include-hidden-files': true });
    expect(textOf(clone, 'dist/.well-known/security.txt')).toBe('Contact.');

    const server = await shellServer('npx --no responsa preview --port 0', clone);
    try {
      const front = await (await fetch(server.url)).text();
      expect(front).toContain('<link rel="canonical" href="https://team.example.org/qa/">');
      const [thread] = /\/qa\/posts\/(?!search)[^/"]+\//.exec(front);
      expect(await (await fetch(new URL(thread, server.url))).text()).toContain('data-post-body');
    } finally {
      server.stop();
    }
  });

  test("GitLab's publish a site whose own package.json names a tarball that is gone", () => {
    const owners = writeFiles({ 'responsa-0.1.0.tgz': tarball });
    const site = join(owners, 'site');
    mkdirSync(site);
    shell(
      'npm init --yes && npm install ../responsa-0.1.0.tgz && npx --no responsa init --workflow gitlab',
      site,
    );
    const clone = cleanClone(site, owners);
    const { script } = parse(textOf(clone, workflows.gitlab.path)).publish;
    const run = (lines: string[]) =>
      shell(['export CI_PAGES_URL=https://team.gitlab.example/qa', ...lines].join('\n'), clone);

    run(script);
    expect(textOf(clone, 'dist/')).toContain('href="https://team.gitlab.example/qa/"');
    expect(String(gunzipSync(readFileSync(join(clone, 'dist/index.html.gz'))))).toBe(
      textOf(clone, 'dist/'),
    );
    expect(existsSync(join(clone, 'dist/search-data/manifest.json.gz'))).toBe(true);

    writeFiles({ 'content/site.yaml': 'url: https://answers.example.org' }, clone);
    run(script.slice(1));
    expect(textOf(clone, 'dist/')).toContain('href="https://answers.example.org/"');
    expect(textOf(clone, 'dist/')).not.toContain('"/qa/');
  });
});
