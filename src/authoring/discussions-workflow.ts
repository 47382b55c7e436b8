import {
  deploy,
  install,
  pagesEnvironment,
  publishingJob,
  responsa,
  setUpNode,
} from './workflow-steps.ts';

const triggers = `name: Publish

on:
  push:
  workflow_dispatch:
  discussion:
  discussion_comment:
  schedule:
    - cron: '23 4 * * *' # Votes and reactions raise no event.

concurrency: pages-\${{ github.ref }}

permissions: {}`;

const onDefaultBranch =
  "github.event_name == 'schedule' || github.ref_name == github.event.repository.default_branch";

const missedByQuickSync = [
  "github.event_name == 'schedule'",
  "github.event_name == 'workflow_dispatch'",
  "github.event.action == 'deleted'",
];

/** The event itself is never read: a sync asks the API what has changed. */
function sync(fullWhen: readonly string[]): string {
  return `- name: Sync
        run: if [ "$FULL" = true ]; then ${responsa} sync --full; else ${responsa} sync; fi
        env:
          GITHUB_TOKEN: \${{ secrets.DISCUSSIONS_TOKEN || github.token }}
          FULL: \${{ ${fullWhen.join(' || ')} }}`;
}

const prepare = `- uses: actions/checkout@v7
        with:
          ref: \${{ github.ref }} # The branch as it is now, with what has been synced.
          fetch-depth: 0
          lfs: true
          submodules: recursive
          persist-credentials: false
      ${setUpNode}
      - uses: actions/cache@v6
        with:
          path: .responsa
          key: responsa-\${{ github.run_id }}
          restore-keys: responsa-
      - uses: actions/configure-pages@v6
        id: pages
      - run: ${install}`;

const committing = `${triggers}

jobs:
  sync:
    if: ${onDefaultBranch}
    runs-on: ubuntu-latest
    permissions:
      contents: write
      discussions: read
    steps:
      - uses: actions/checkout@v7
        with:
          ref: \${{ github.ref }}
      ${setUpNode}
      - run: ${install}
      ${sync(missedByQuickSync)}
      # Git's history keeps what is deleted on GitHub later. "responsa init --no-commit" avoids that.
      # A push with the workflow's own token starts no workflow, so there is no loop.
      - name: Commit
        if: \${{ !cancelled() }}
        run: |
          git add --all -- content ':!content/.unfinished-sync'
          if git diff --cached --quiet; then exit 0; fi
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          git commit --quiet --message 'Sync discussions'
          git pull --quiet --rebase --autostash
          git push --quiet

  publish:
    needs: sync
    if: \${{ !cancelled() && needs.sync.result != 'skipped' }}
    ${publishingJob}
    steps:
      ${prepare}
      ${deploy}
`;

const withoutCommits = `${triggers}

jobs:
  publish:
    if: ${onDefaultBranch}
    runs-on: ubuntu-latest
    permissions:
      contents: read
      discussions: read
      pages: write
      id-token: write
    ${pagesEnvironment}
    steps:
      ${prepare}
      # Between runs the discussions are kept in the cache. Without it, all are fetched again.
      - uses: actions/cache@v6
        with:
          path: discussions.tar
          key: discussions-\${{ github.run_id }}
          restore-keys: discussions-
      - name: Unpack
        if: hashFiles('discussions.tar') != '' && hashFiles('content/sync.yaml') == ''
        id: unpack
        run: tar --extract --skip-old-files --file discussions.tar
      ${sync([...missedByQuickSync, "steps.unpack.outcome == 'skipped'"])}
      - name: Pack
        run: git ls-files -z --others content | tar --create --null --files-from - --file discussions.tar
      ${deploy}
`;

/** GitHub's workflow for a site that follows discussions. */
export function discussionsWorkflow({ commits }: { readonly commits: boolean }): string {
  return commits ? committing : withoutCommits;
}

/** What a sync writes, as `content/.gitignore` names it. */
export const syncedPaths =
  '# Synced from GitHub, and never committed.\n/sync.yaml\n/posts/[1-9]*/\n';
