/** Plain data with keys in order, which minijinja-js takes unharmed. */
export const context = {
  empty: [],
  key: "title",
  long: `<p>${"word ".repeat(80)}</p>`,
  n: 3,
  name: "Tom & <Jerry>",
  nothing: {},
  numbers: [3, 1, 2, 1],
  pairs: [
    ["a", 1],
    ["b", [2]],
  ],
  post: { draft: false, seo: { title: "S" }, tags: ["x", "y"], title: "A 'b' c/d" },
  posts: [
    { author: { name: "b" }, rank: 2, tags: ["x"], title: "One" },
    { author: { name: "a" }, rank: 1, tags: [], title: "Two" },
    { author: { name: "b" }, rank: 3, tags: ["x", "y"], title: "Three" },
  ],
  tree: [{ children: [{ children: [], name: "leaf" }], name: "root" }],
  zero: 0,
};

export const partials = {
  "base.html": "<title>{% block title %}{{ name }}{% endblock %}</title>{% block body %}{% endblock %}",
  "card.html": "[{{ post.title }}{{ item.title if item }}]",
  "macros.html": `{% macro link(to, text="more") %}<a href="{{ to.title }}">{{ text }}</a>{% endmacro %}
{% macro box(items) %}<div>{% for item in items %}{{ caller(item) }}{% endfor %}</div>{% endmacro %}
{% set version = post.seo %}`,
};

/** Templates that must give what minijinja alone gives. */
export const templates = String.raw`
{{ name }} {{ name|safe }} {{ name|e }} {{ long }} {{ long|safe }} {{ long|e|e }} {{ missing }}
{{ post.title }} {{ post["title"] }} {{ post[key] }} {{ post.seo[key] }} {{ post.nope }} {{ posts[0].tags[0] }} {{ posts[-1].title }}
{{ numbers }} {{ post }} {{ pairs }} {{ [post.tags, long] }} {{ {"a": post.seo} }} {{ empty }} {{ nothing }} {{ (1, n) }}
{{ numbers[1:] }} {{ numbers[:n] }} {{ numbers[::-1] }} {{ numbers[::2] }} {{ numbers[-2:] }} {{ numbers[3:1:-1] }} {{ long[:9] }} {{ name[0] }}
{{ n + 1 }} {{ -n }} {{ n / 2 }} {{ n // 2 }} {{ n % 2 }} {{ 2 ** n ** 2 }} {{ n * 2 + posts[0].rank }} {{ numbers + [9] }} {{ 1.5e1 }} {{ 0x1f }} {{ -n|abs }}
{{ name ~ long ~ n }} {{ (long ~ "!")|upper }} {{ (long + "!")|length }} {{ "a" "b" }} {{ "}}" }} {{ '%}' ~ "\"" }} {{ {"a": {"b": 1}}.a.b }}
{{ n == 3 }} {{ n != 3 }} {{ long == long }} {{ post.tags == ["x", "y"] }} {{ post.seo == {"title": "S"} }} {{ posts[0] == posts[1] }} {{ n < 4 }} {{ long > "<a" }} {{ 1 < 2 < 3 }}
{{ "x" in post.tags }} {{ "z" not in post.tags }} {{ "seo" in post }} {{ "word" in long }} {{ posts[1] in posts }} {{ 1 in missing }} {{ n in [1, 3] }} {{ "a" in empty }}
{{ zero or name }} {{ n and name }} {{ empty or "e" }} {{ nothing or "n" }} {{ not posts }} {{ not posts[1].tags }} {{ zero and n }} {{ (missing or post).title }}
{{ "a" if posts else "b" }} {{ "a" if empty }} {{ "a" if zero else "b" if n else "c" }} {{ (post if n else nothing).title }}
{% if post.draft %}d{% elif post.tags %}t{% else %}e{% endif %}{% if nothing %}n{% endif %}{% if long %}l{% endif %}
{% for p in posts if p.rank > 1 %}{{ loop.index }}{{ p.title }}{{ loop.cycle("a", "b") }}{{ loop.last }}{{ loop.previtem.title if loop.previtem }}{% endfor %}
{% for p in empty %}x{% else %}none{% endfor %}{% for p in missing %}x{% endfor %}{% for k in post %}{{ k }}{% endfor %}{% for c in name %}{{ c }}.{% endfor %}
{% for a, b in pairs %}{{ a }}{{ b }}{% endfor %}{% for k, v in post|items %}{{ k }}={{ v }}{% endfor %}{% for k, v in post.seo.items() %}{{ k }}{{ v }}{% endfor %}{% for (a, b) in [[1, 2]] %}{{ b }}{% endfor %}
{% for node in tree recursive %}({{ node.name }}{{ loop.depth }}{{ loop(node.children) }}){% endfor %}
{% for p in posts %}{% if loop.changed(p.author.name) %}{{ p.author.name }}{% endif %}{% endfor %}{% for i in range(n) %}{{ i }}{% endfor %}
{% set p = posts[1] %}{{ p.author.name }}{% set (a, b) = pairs[1] %}{{ b }}{% with x = post.tags, y = n %}{{ x[y - 2] }}{% endwith %}
{% set ns = namespace(total=0, last=post) %}{% for p in posts %}{% set ns.total = ns.total + p.rank %}{% set ns.last = p %}{% endfor %}{{ ns.total }}{{ ns.last.title }}
{% set s %}<b>{{ name }}{{ long }}</b>{% endset %}{{ s }} {{ s or "x" }} {{ s|default("x", true) }} {{ [s]|first }} {{ s|striptags }}
{% filter lower|trim %} <B>{{ long|safe }} {% endfilter %}{% set s | upper %}{{ long|safe }}{% endset %}{{ s }}
{% autoescape false %}{{ long }}{{ name }}{% endautoescape %}{% autoescape "json" %}{{ post.tags }}{{ n }}{% endautoescape %}
{% raw %}{{ name }} {% if %}{% endraw %}{# {{ name }} #} a {{- n -}} b {%- if n -%} c {%- endif %} { {{ n }} }
{% extends "base.html" %}{% block title %}{{ super() }}!{% endblock %}{% block body %}{{ self.title() }}{{ post.title }}{% endblock %}
{% include "card.html" %}{% for item in posts %}{% include "card" ~ ".html" %}{% endfor %}{% include ["no.html", "card.html"] %}{% include "no.html" ignore missing %}
{% import "macros.html" as m %}{{ m.link(post) }}{{ m.link(posts[0], text=name) }}{{ m.version.title }}{% call(p) m.box(posts) %}<i>{{ p.title }}</i>{% endcall %}
{% from "macros.html" import link as a, box %}{{ a(post, post.nope) }}{{ a(post) or "x" }}{{ a(*posts[:1]) }}{{ a(**{"to": post}) }}{% call(t) box(post.tags) %}{{ t }}{% endcall %}{% do a(post) %}
{% macro down(i, p=post.seo) %}{{ i }}{{ p.title }}{{ down(i - 1) if i }}{% endmacro %}{{ down(n) }}{% macro wrap() %}<{{ caller() }}>{% endmacro %}{% call wrap() %}{{ name }}{% endcall %}
{{ posts|map(attribute="author.name")|join(", ") }} {{ posts|map(attribute="nope", default=n)|list }} {{ post.tags|map("upper")|list }} {{ posts|map(attribute="tags")|map("length")|list }} {{ [long]|map("upper")|first }} {{ posts|map(attribute="tags")|map("join", "+")|list }}
{{ posts|sort(attribute="rank", reverse=true)|map(attribute="title")|list }} {{ numbers|sort }} {{ numbers|unique|list }} {{ posts|unique(attribute="author.name")|length }} {{ (posts|sort(attribute="title")|first).title }}
{{ posts|selectattr("tags")|length }} {{ posts|rejectattr("rank", "eq", 1)|map(attribute="title")|list }} {{ posts|selectattr("title", "in", ["One"])|length }} {{ numbers|select("odd")|list }} {{ numbers|reject("gt", 1)|list }} {{ [post, "a"]|select("string")|list }} {{ posts|selectattr("author", "mapping")|length }}
{% for name, list in posts|groupby("author.name") %}{{ name }}{{ list|length }}{% endfor %}{% for g in posts|groupby(attribute="rank") %}{{ g.grouper }}{{ g.list[0].title }}{% endfor %}
{% for row in posts|batch(2) %}{{ row|length }}{{ row[0].title }}{% endfor %}{{ numbers|slice(2) }} {{ numbers|reverse|list }} {{ name|reverse }} {{ (posts|last).title }} {{ long|first }} {{ empty|first }} {{ numbers|chain(post.tags)|list }}
{{ post|map("upper")|list }} {{ post|sort }} {{ post|select|list }} {{ [post.tags[:1]]|upper }} {{ tree|map("upper")|list }} {{ n[0] }} {{ (n / 3)|round(1)|replace(".", ",") }} {{ {n: "a"}[n] }} {{ {1: "a"}[1] }}
{{ numbers|sum }} {{ numbers|max }} {{ numbers|min }} {{ posts|length }} {{ post|count }} {{ name|length }} {{ post.seo|dictsort }} {{ post|attr("title") }} {{ posts|bool }} {{ post|list }} {{ posts|pluralize }}
{{ long|truncate(length=20) }} {{ long|striptags|trim|length }} {{ long|replace("word ", name)|length }} {{ long|split|list|length }} {{ name|title }} {{ n|string }} {{ "2"|int + 1 }} {{ n|float }} {{ 2.55|round(1) }} {{ long|indent(2, true)|length }}
{{ missing|default(name) }} {{ post.nope|d("x") }} {{ empty|default("e", true) }} {{ (missing|default(post)).title }} {{ post|tojson }} {{ numbers|tojson(2) }} {{ name|tojson }}
{{ post is mapping }} {{ posts is sequence }} {{ post is string }} {{ long is string }} {{ posts is iterable }} {{ post is defined }} {{ post.nope is undefined }} {{ n is odd }} {{ n is divisibleby 3 }} {{ long is startingwith("<p") }} {{ n is not number }} {{ n is in(numbers) }} {{ post is sameas(post) }}
{{ name.upper() }} {{ name.split(" ") }} {{ long.startswith("<p") }} {{ "+".join(post.tags) }} {{ post.title.replace("A", "B") }} {{ post.get("title") }} {{ post.get("no") is none }} {{ post.seo.keys()|list }} {{ post.seo.values()|list }} {{ numbers.count(1) }} {{ {"a": 1}.items()|list }}
{% set c = cycler(post.tags) %}{% set j = joiner("|") %}{% for i in numbers %}{{ j() }}{{ c.next() }}{% endfor %}{{ dict(a=post.seo).a.title }}
`
  .trim()
  .split("\n");
