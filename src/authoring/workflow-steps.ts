/** Where a site keeps the Responsa that its workflow runs. */
export const packagePath = '.responsa-package/responsa.tgz';

// The name `responsa` on npm is not this project's. The tarball wins over any entry of that name in
// the site's `package.json`, and `--no` keeps npx from fetching it.
export const install = `npm install --no-save --no-audit --prefix . ./${packagePath}`;
export const responsa = 'npx --no responsa';

export const setUpNode = `- uses: actions/setup-node@v7
        with:
          node-version: 24`;

export const pagesEnvironment = `environment:
      name: github-pages
      url: \${{ steps.deploy.outputs.page_url }}`;

/** GitHub's steps that build the site and put it on Pages, after one with the id `pages`. */
export const deploy = `- run: ${responsa} build --base "$BASE_PATH/" --site-url "$ORIGIN"
        env:
          BASE_PATH: \${{ steps.pages.outputs.base_path }}
          ORIGIN: \${{ steps.pages.outputs.origin }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
          include-hidden-files: true # Such as .well-known.
      - uses: actions/deploy-pages@v5
        id: deploy`;
