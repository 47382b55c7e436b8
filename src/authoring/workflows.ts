import { deploy, install, pagesEnvironment, responsa, setUpNode } from './workflow-steps.ts';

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
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # Commits are revisions, so all of them are needed.
          lfs: true
          submodules: recursive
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
  image: node:24
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    GIT_DEPTH: 0 # Commits are revisions, so all of them are needed.
    GIT_SUBMODULE_STRATEGY: recursive
  cache:
    key: responsa
    paths: [.responsa]
  script:
    - ${install}
    # CI_PAGES_URL is never a custom domain. For one, set url in content/site.yaml.
    - ${responsa} build --default-site-url "$CI_PAGES_URL"
    # GitLab Pages compresses nothing itself, but sends a .gz that stands beside a file.
    - find dist -type f -regex '.*\\.\\(html\\|css\\|js\\|json\\|xml\\|svg\\|txt\\|ttf\\)' -exec gzip -fkn {} +
  pages:
    publish: dist
  artifacts:
    paths: [dist]
`;

/** How each host builds and publishes a site that is the root of its repository. */
export const workflows = {
  github: { path: '.github/workflows/publish.yml', text: github },
  gitlab: { path: '.gitlab-ci.yml', text: gitlab },
};

export type Host = keyof typeof workflows;

export const hosts = Object.keys(workflows) as Host[];
