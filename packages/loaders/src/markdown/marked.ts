import { Lexer, Marked, type MarkedExtension, Renderer, type Token, type TokensList } from "marked";
import { footnotes } from "./footnotes.ts";
import { checkPhrases, deepLine, flattenPhrases, LONG_TEXT, MAX_NESTING, TooDeep } from "./nesting.ts";

/** Stops at the limit. Left alone, marked takes seconds over deep nesting and then overflows the stack. */
class BoundedLexer extends Lexer {
  #depth = 0;

  override blockTokens(text: string, tokens?: Token[], clipped?: boolean): TokensList {
    if (this.#depth++ > MAX_NESTING) throw new TooDeep();
    const result = super.blockTokens(text, tokens as TokensList, clipped);
    this.#depth--;
    return result as TokensList;
  }

  override inlineTokens(text: string, tokens?: Token[]): Token[] {
    if (this.#depth++ > MAX_NESTING) throw new TooDeep();
    const result = super.inlineTokens(text, tokens);
    this.#depth--;
    return result;
  }
}

const bounded: MarkedExtension = {
  hooks: { provideLexer: () => (text, options) => new BoundedLexer(options).lex(text) },
};

/** Task lists and aligned cells in satteri's markup, so that one stylesheet serves both engines. */
const uniform: MarkedExtension = {
  renderer: {
    list(list) {
      if (!list.items.some(({ task }) => task)) return false;
      return Renderer.prototype.list.call(this, list).replace(">", ' class="contains-task-list">');
    },
    listitem(item) {
      return item.task && `<li class="task-list-item">${this.parser.parse(item.tokens)}</li>\n`;
    },
    checkbox: ({ checked }) => `<input type="checkbox"${checked ? " checked" : ""} disabled> `,
    tablecell({ align, header, tokens }) {
      const name = header ? "th" : "td";
      return align ? `<${name} style="text-align: ${align}">${this.parser.parseInline(tokens)}</${name}>\n` : false;
    },
  },
};

/** Marked reads a passage once for each level around it, so on a long text it is slow even to reach the limit. */
function refuseEarly(text: string): void {
  const flat = flattenPhrases(text);
  const index = deepLine(flat);
  if (index !== undefined) new BoundedLexer().lex(flat.split("\n", index + MAX_NESTING + 2).join("\n"));
  if (flat !== text) checkPhrases(new Marked(bounded).parse(flat, { async: false }));
}

/** Renders with marked and the user's extensions. */
export function markedEngine(extensions: readonly MarkedExtension[]): (text: string) => string | Promise<string> {
  // Marked tries an extension at every token, so only text that may hold a footnote pays for them.
  const plain = new Marked(bounded, uniform, ...extensions);
  const annotated = new Marked(bounded, uniform, footnotes, ...extensions);
  return (text) => {
    if (text.length > LONG_TEXT) refuseEarly(text);
    return (text.includes("[^") ? annotated : plain).parse(text);
  };
}
