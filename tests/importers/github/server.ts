import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { schema as official } from '@octokit/graphql-schema';
import { buildClientSchema, execute, parse, validate } from 'graphql';
import { costOf } from './cost.ts';
import { apiError, rootOf } from './resolvers.ts';

export const token = 'sample-token-0123';

const schema = buildClientSchema(official.json, { assumeValid: true });

export function send(response: ServerResponse, status: number, body: unknown, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers });
  return response.end(JSON.stringify(body));
}

/** GitHub's GraphQL endpoint on loopback. It runs each query against the official schema. */
export async function serveGitHub(repository) {
  const github = {
    api: '',
    calls: [] as { query: string; variables: Record<string, unknown> }[],
    points: 0,
    /** Answers in the server's place if it returns anything. */
    fault: (() => undefined) as (response: ServerResponse, call) => unknown,
    close: () => {
      server.close().closeAllConnections();
    },
  };

  async function answer({ query, variables }) {
    const document = parse(query);
    const errors = validate(schema, document);
    if (errors.length > 0) return { errors };
    const { points, nodes } = costOf(document, variables);
    if (nodes > 500_000) {
      return { errors: [apiError('MAX_NODE_LIMIT_EXCEEDED', 'Too many nodes.')] };
    }
    github.points += points;
    return execute({ schema, document, variableValues: variables, rootValue: rootOf(repository) });
  }

  const server = createServer(async (request, response) => {
    const call = await json(request);
    github.calls.push(call);
    if (request.url !== '/api/graphql') return send(response, 404, { message: 'Not Found' });
    if (request.headers.authorization?.split(' ')[1] !== token) {
      return send(response, 401, { message: 'Bad credentials' });
    }
    if (github.fault(response, call)) return undefined;
    const { data, errors } = await answer(call);
    const typed = errors?.map(({ message, path, extensions }) => ({
      ...extensions,
      message,
      path,
    }));
    return send(response, 200, { data, errors: typed });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  github.api = `http://127.0.0.1:${server.address().port}/api/graphql`;
  return github;
}
