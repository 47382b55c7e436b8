/** The names of what a site has not named itself. */
export const defaultNames = {
  'default.title': 'Questions and answers',
  'default.category.qa': 'Q&A',
  'default.category.articles': 'Articles',
} as const;
