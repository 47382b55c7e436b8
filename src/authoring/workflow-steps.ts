/** Where a site keeps the Responsa that its workflow runs. */
export const packagePath = '.responsa-package/responsa.tgz';

// The name `responsa` on npm is not this project's. The tarball wins over any entry of that name in
// the site's `package.json`, and `--no` keeps npx from fetching it.
export const install = `npm install --no-save --no-audit --prefix . ./${packagePath}`;
export const responsa = 'npx --no responsa';

export const checkOut = `- uses: actions/checkout@v7
        with:
          fetch-depth: 0 # Commits are revisions, so all of them are needed.
          lfs: true
          submodules: recursive`;

export const setUpNode = `- uses: actions/setup-node@v7
        with:
          node-version: 24`;

export const pagesEnvironment = `environment:
      name: github-pages
      url: \${{ steps.deploy.outputs.page_url }}`;

/** The keys of a job that reads the repository and publishes to Pages. */
export const publishingJob = `runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    ${pagesEnvironment}`;

export const addressFlags = '--base "$BASE_PATH/" --site-url "$ORIGIN"';

/** What `addressFlags` need, from an earlier step with the id `pages`. */
export const pagesAddress = `env:
          BASE_PATH: \${{ steps.pages.outputs.base_path }}
          ORIGIN: \${{ steps.pages.outputs.origin }}`;

export const uploadSite = `- uses: actions/upload-pages-artifact@v5
        with:
          path: dist
          include-hidden-files: true # Such as .well-known.
      - uses: actions/deploy-pages@v5
        id: deploy`;

/** GitHub's steps that build the site and put it on Pages. */
export const deploy = `- run: ${responsa} build ${addressFlags}
        ${pagesAddress}
      ${uploadSite}`;

export const gitlabJob = `image: node:24
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    GIT_DEPTH: 0 # Commits are revisions, so all of them are needed.
    GIT_SUBMODULE_STRATEGY: recursive`;

export const gitlabAddressFlag = '--default-site-url "$CI_PAGES_URL"';

/** The end of a GitLab job whose script has written `dist`. */
export const gitlabPublish = `# GitLab Pages compresses nothing itself, but sends a .gz that stands beside a file.
    - find dist -type f -regex '.*\\.\\(html\\|css\\|js\\|json\\|xml\\|svg\\|txt\\|ttf\\)' -exec gzip -fkn {} +
  pages:
    publish: dist
  artifacts:
    paths: [dist]`;
