import { lineAt } from '../../../loader/text/decode.ts';
import { topic } from '../api/topic.ts';

/** Why a saved file is no topic. */
export function faultOf(text: string): { line: number; cause: string } {
  if (text.trim() === '') return { line: 1, cause: 'it is empty' };
  if (/^\s*</.test(text)) return { line: 1, cause: 'it is a web page' };
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    // The parser's message may quote the file, which may be a private message.
    const { message } = error as SyntaxError;
    const offset = Number(/ at position (\d+)/.exec(message)?.[1] ?? 0);
    const isShort = offset >= text.trimEnd().length || message.includes('end of JSON');
    const line = lineAt(text.trimEnd(), isShort ? text.length : offset);
    return { line, cause: isShort ? 'it is cut short' : 'it is not valid JSON' };
  }
  if (typeof data === 'object' && data !== null && ('errors' in data || 'error_type' in data)) {
    return { line: 1, cause: "it is one of the forum's error messages" };
  }
  const { path = [], message = '' } = topic.safeParse(data).error?.issues[0] ?? {};
  const key = path.length > 0 ? path.join('.') : 'the whole';
  return { line: 1, cause: message.replace(/^[^:]*:/, `for ${key} it`) };
}
