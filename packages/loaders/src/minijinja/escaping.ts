const TEMPLATE_EXTENSION = /\.(?:j2|jinja2?|njk|tera|twig|tmpl|tpl)$/i;
const JSON_EXTENSION = /\.(?:js|json5?|webmanifest|ya?ml)$/i;
const TEXT_EXTENSION = /\.(?:conf|css|csv|gmi|ics|ini|markdown|md|scss|sh|tex|text|toml|tsv|txt|vcf)$/i;
const MARKUP = /^\s*<(?:!doctype|\?xml|html\b)/i;
const SUFFIX = /\|\.(?:html|json|txt)\b/g;

/** minijinja escapes by a name's extension, so it knows each template by its name and a suffix that says how. */
export function nativeName(name: string, source: string): string {
  const made = name.replace(TEMPLATE_EXTENSION, "");
  if (MARKUP.test(source)) return `${name}|.html`;
  return `${name}|.${JSON_EXTENSION.test(made) ? "json" : TEXT_EXTENSION.test(made) ? "txt" : "html"}`;
}

/** A message of minijinja's, with the names that the author knows. */
export function withOwnNames(message: string): string {
  return message.replace(SUFFIX, "");
}
