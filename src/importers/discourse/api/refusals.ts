import type { Reply } from '../../../http/reply.ts';

function isWebPage({ headers }: Reply): boolean {
  return /html/i.test(headers.get('content-type') ?? '');
}

const challenge =
  /just a moment|captcha|challenge-platform|checking your browser|not a bot|anubis/i;

export function isChallenge(reply: Reply): boolean {
  const { status, headers, body } = reply;
  if (headers.has('cf-mitigated') || headers.has('x-amzn-waf-action')) return true;
  if (!isWebPage(reply)) return false;
  const isGuarded = /cloudflare|ddos-guard/i.test(headers.get('server') ?? '');
  if (status === 403 || (status === 503 && isGuarded)) return true;
  return !isLoginPage(reply) && challenge.test(body.toString());
}

function isLoginPage({ url, body }: Reply): boolean {
  const path = /\b(?:log-?in|sign[-_]?in|sso|oauth2?|authorize|auth)\b/i;
  return path.test(new URL(url).pathname) || /type=["']?password/i.test(body.toString());
}

/** Why a reply is not the data that was asked for, and the way out. */
export function explain(reply: Reply, forum: string, hasKey: boolean): string {
  const { status, url } = reply;
  if (isChallenge(reply)) {
    return `${forum} answers with a bot challenge or a firewall's page. Have its admin let this machine's address through, or import a folder of saved topics.`;
  }
  if (status === 401 || status === 403 || isLoginPage(reply)) {
    if (!hasKey) {
      return `${forum} asks for a login. Set DISCOURSE_API_KEY and DISCOURSE_API_USERNAME.`;
    }
    const { origin } = new URL(url);
    return origin === new URL(forum).origin
      ? `${forum} refuses the API key, and asks for a login. Check DISCOURSE_API_KEY, its scopes and DISCOURSE_API_USERNAME.`
      : `${forum} leads to a login at ${origin}, where the API key is not sent. If the forum has moved there, name that address.`;
  }
  if (status === 429) {
    return `${forum} goes on limiting requests (429). Try again with a lower --rate.`;
  }
  if (status >= 500) return `${url} fails with status ${status}. Try again later.`;
  const found = status < 300 ? 'is not the JSON that Discourse gives' : `answers ${status}`;
  return `${forum} does not seem to be a Discourse forum: ${url} ${found}. Give the address of the forum's front page, with its subfolder if it has one.`;
}
