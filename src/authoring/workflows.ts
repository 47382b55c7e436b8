import { shardedGithub, shardedGitlab } from './sharded-workflows.ts';
import {
  checkOut,
  deploy,
  gitlabAddressFlag,
  gitlabJob,
  gitlabPublish,
  install,
  pagesEnvironment,
  responsa,
  setUpNode,
} from './workflow-steps.ts';

export { packagePath } from './workflow-steps.ts';

const github = `name: Publish

on:
  push:
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

jobs:
  publish:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    concurrency: pages
    ${pagesEnvironment}
    steps:
      ${checkOut}
      ${setUpNode}
      - uses: actions/cache@v6
        with:
          path: .responsa
          key: responsa-\${{ github.sha }}
          restore-keys: responsa-
      - uses: actions/configure-pages@v6
        id: pages
      - run: ${install}
      ${deploy}
`;

const gitlab = `publish:
  ${gitlabJob}
  cache:
    key: responsa
    paths: [.responsa]
  script:
    - ${install}
    # CI_PAGES_URL is never a custom domain. For one, set url in content/site.yaml.
    - ${responsa} build ${gitlabAddressFlag}
    ${gitlabPublish}
`;

/**
 * How each host builds and publishes a site that is the root of its repository. `mostShards` is the
 * host's own limit for the copies of one job.
 */
export const workflows = {
  github: {
    path: '.github/workflows/publish.yml',
    text: github,
    sharded: shardedGithub,
    mostShards: 256,
  },
  gitlab: { path: '.gitlab-ci.yml', text: gitlab, sharded: shardedGitlab, mostShards: 200 },
};

export type Host = keyof typeof workflows;

export const hosts = Object.keys(workflows) as Host[];
