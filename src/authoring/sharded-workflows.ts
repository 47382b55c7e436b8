import {
  addressFlags,
  checkOut,
  gitlabAddressFlag,
  gitlabJob,
  gitlabPublish,
  install,
  pagesAddress,
  publishingJob,
  responsa,
  setUpNode,
  uploadSite,
} from './workflow-steps.ts';

/** Hidden, so that a site whose notes are its whole repository does not take it for content. */
const shares = '.responsa-shares';

// A forge passes one archive on much faster than very many files, and drops none of them.
const pack = (shard: string): string =>
  `tar --create --gzip --file "${shares}/${shard}.tgz" --directory ${shares} "${shard}"`;
const unpack = `for file in ${shares}/*.tgz; do tar --extract --file "$file" --directory ${shares}; rm "$file"; done`;
const merge = `${responsa} merge ${shares}/* --site . --out dist`;

// A share keeps its threads from run to run, so each has a cache of its own. A merge keeps none.
const cacheKey = 'responsa-${{ matrix.shard }}-of-${{ strategy.job-total }}';

const prepare = `- uses: actions/configure-pages@v6
        id: pages
      - run: ${install}`;

export function shardedGithub(count: number): string {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  return `name: Publish

on:
  push:
  workflow_dispatch:

concurrency: pages-\${{ github.ref }}

permissions: {}

jobs:
  build:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    strategy:
      matrix:
        shard: [${numbers.join(', ')}]
    env:
      SHARD: \${{ matrix.shard }}
      SHARDS: \${{ strategy.job-total }}
    steps:
      ${checkOut}
      ${setUpNode}
      - uses: actions/cache@v6
        with:
          path: .responsa
          key: ${cacheKey}-\${{ github.sha }}
          restore-keys: ${cacheKey}-
      ${prepare}
      - run: ${responsa} build --shard "$SHARD/$SHARDS" --out "${shares}/$SHARD" ${addressFlags}
        ${pagesAddress}
      - run: ${pack('$SHARD')}
      - uses: actions/upload-artifact@v7
        with:
          name: share-\${{ matrix.shard }}
          path: ${shares}/\${{ matrix.shard }}.tgz
          include-hidden-files: true
          if-no-files-found: error
          compression-level: 0
          retention-days: 1
          overwrite: true # For a job that is run again.

  publish:
    needs: build
    ${publishingJob}
    steps:
      ${checkOut}
      ${setUpNode}
      ${prepare}
      - uses: actions/download-artifact@v8
        with:
          pattern: share-*
          path: ${shares}
          merge-multiple: true
      - run: ${unpack}
      - run: ${merge} ${addressFlags}
        ${pagesAddress}
      ${uploadSite}
`;
}

export function shardedGitlab(count: number): string {
  return `.responsa:
  ${gitlabJob}

build:
  extends: .responsa
  stage: build
  parallel: ${count}
  cache:
    key: responsa-$CI_NODE_INDEX-of-$CI_NODE_TOTAL
    paths: [.responsa]
  script:
    - ${install}
    # CI_PAGES_URL is never a custom domain. For one, set url in content/site.yaml.
    - ${responsa} build --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "${shares}/$CI_NODE_INDEX" ${gitlabAddressFlag}
    - ${pack('$CI_NODE_INDEX')}
  artifacts:
    paths: ['${shares}/*.tgz']
    expire_in: 1 day

publish:
  extends: .responsa
  stage: deploy
  script:
    - ${install}
    - ${unpack}
    - ${merge} ${gitlabAddressFlag}
    ${gitlabPublish}
`;
}
