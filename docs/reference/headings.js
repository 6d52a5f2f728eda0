/** TypeDoc makes "On This Page" from a heading's plain text, and would drop the words in code font. */
export function keepCodeInHeadings(app) {
  const earlier = app.options.getValue("markdownItLoader");
  app.options.setValue("markdownItLoader", (parser) => {
    earlier(parser);
    parser.core.ruler.push("code-in-headings", ({ tokens, Token }) => {
      const token = (type, content) => Object.assign(new Token(type, "", 0), { content });
      const spelt = ({ content }) => [
        token("html_inline", "<code>"),
        token("text", content),
        token("html_inline", "</code>"),
      ];
      for (const heading of tokens.filter((_, i) => tokens[i - 1]?.type === "heading_open"))
        heading.children = heading.children.flatMap((child) => (child.type === "code_inline" ? spelt(child) : child));
    });
  });
}
