/** Templates on which this engine and stock nunjucks must agree, one a line. */
const lines = (strings) => strings.raw[0].trim().split('\n');

export const makeContext = () => ({
  n: 7,
  half: 2.456,
  zero: 0,
  yes: true,
  no: false,
  nothing: null,
  blank: '',
  label: 'Mail queue',
  markup: `<b a="1">Tom & 'Jo' \\</b>`,
  poem: 'one two\nthree\r\n\n\n\nfour',
  code: '{{ n }}{% if yes %}',
  list: [3, 1, 2],
  empty: [],
  fruit: ['pear', 'Apple', 'fig', 'Quince'],
  grid: [
    [1, 2, 3],
    [4, 5, 6],
  ],
  ports: { http: 80, Admin: 9000, ssh: 22 },
  hosts: [
    { name: 'db', load: 5, up: true, site: { city: 'Oslo' } },
    { name: 'Api', load: 9, up: false, site: { city: 'Lima' } },
    { name: 'cache', load: 1, up: true, site: { city: 'Oslo' } },
  ],
  map: new Map([
    ['a', 1],
    ['b', 2],
  ]),
  set: new Set(['x', 'y']),
  floats: new Float32Array([0.5, 1.5]),
  day: new Date(Date.UTC(2020, 1, 3)),
  double: (value) => value * 2,
  show: (...args) => JSON.stringify(args),
  money: {
    sign: '€',
    format(value) {
      return this.sign + value;
    },
  },
  counter: new (class {
    base = 10;
    get next() {
      return this.base + 1;
    }
    plus(value) {
      return this.base + value;
    }
  })(),
});

export const PARTIALS = {
  row: '[{{ label }}|{{ x }}|{{ loop.index }}]',
  setter: '{% set label = "inner" %}{{ label }}',
  nest: '({% include "row" %})',
  kit: '{% set size = 4 %}{% set _own = 1 %}{% macro tag(t) %}<{{ t }}{{ size }}{{ label }}>{% endmacro %}{% macro box() %}[{{ caller() }}]{% endmacro %}{% macro two() %}{{ tag(1) }}{{ tag(2) }}{% endmacro %}ignored',
  base: 'A{% block head %}<h>{{ title }}{% endblock %}B{% block body %}b{% block inner %}i{% endblock %}{% endblock %}C',
  middle: '{% extends "base" %}{% block head %}m{{ super() }}{% endblock %}',
  rows: '{% for x in list %}{% block row %}{{ x }}{% endblock %}{% endfor %}',
};

export const CASES = {
  output: lines`
plain <text> & more
{{ n }} {{ half }} {{ zero }} {{ yes }} {{ no }} {{ nothing }} {{ missing }} {{ blank }}
{{ markup }} {{ markup | safe }} {{ code }} {{ code | safe }}
{{ list }} {{ grid }} {{ ports }} {{ empty }} {{ [markup, 1] }} {{ floats }}
{{ "a\"b" }} {{ 'c\n\t' }} {{ 1.50 }} {{ none }} {{ null }} {{ true }} {{ r/a+/gi }}
{{ hosts[1].site.city }} {{ hosts[5].name }} {{ missing.a.b }} {{ ports["http"] }} {{ list[n - 6] }}
{{ label.length }} {{ label[0] }} {{ list.length }} {{ map.size }} {{ set.size }} {{ floats.length }} {{ floats[1] }}
{{ {a: 1, "b c": [2, {d: 3} ] }["b c"][1].d }} {{ (1, 2) }} {{ (label | safe).length }} {{ (label | safe).slice(1) }}
a {# gone {{ n }} #} b {#- gone -#} c
a  {{- n -}}  b  {%- if yes -%}  c  {%- endif -%}  d
{% raw %}{{ n }} {% if %}{% endraw %}|{% verbatim %}{# x #}<{% endverbatim %}
{% raw %}a{% raw %}b{% endraw %}c{% endraw %}`,

  operators: lines`
{{ 1 + 2 * 3 }} {{ (1 + 2) * 3 }} {{ 7 / 2 }} {{ 7 // 2 }} {{ -7 // 2 }} {{ 7 % 4 }} {{ 2 ** 3 ** 2 }} {{ -2 ** 2 }}
{{ 3 * 5 % 4 }} {{ 3 * 5 // 4 }} {{ 20 / 5 % 3 }} {{ 20 // 7 % 4 }} {{ 20 % 7 // 4 }} {{ 0.1 + 0.2 - 0.3 }} {{ 0.1 * 3 / 7 }}
{{ 1 ~ 2 }} {{ 1 ~ 2 + 3 }} {{ 1 + 2 ~ 3 }} {{ 5 ~ 5 - 1 }} {{ "a" ~ 2 * 3 }} {{ "a" ~ missing ~ nothing }} {{ list ~ ports }}
{{ "1" + 2 }} {{ "3" - 1 }} {{ +"4" + 1 }} {{ -n }} {{ missing + 1 }} {{ nothing + 1 }} {{ 1 / 0 }} {{ list + 1 }}
{{ 1 == "1" }} {{ 1 === "1" }} {{ 1 != "1" }} {{ 1 !== "1" }} {{ nothing == missing }} {{ nothing === missing }}
{{ 1 < 2 < 3 }} {{ 3 > 2 > 1 }} {{ 1 == 2 < 3 }} {{ n >= 7 }} {{ n <= 6 }} {{ "a" < "b" }}
{{ not n }} {{ not not n }} {{ not n == 3 }} {{ not (n == 3) }} {{ not zero + 1 }} {{ not n // 2 }} {{ not n in list }}
{{ zero or "x" }} {{ n and "y" }} {{ zero and missing() }} {{ n or missing() }} {{ no or yes and zero }}
{{ "a" if yes else "b" }} {{ "a" if no else "b" }} [{{ "a" if no }}] {{ ("a" if no) | length }}
{{ 1 in list }} {{ 9 not in list }} {{ "ail" in label }} {{ "ssh" in ports }} {{ "ftp" in ports }}
{{ (markup | safe) + "<" }} {{ (markup | safe) ~ "" }} {{ (label | safe) == label }} {{ -n | abs }}`,

  tests: lines`
{{ n is odd }} {{ n is even }} {{ n is not odd }} {{ n is divisibleby(7) }} {{ n is number }} {{ n is string }}
{{ missing is defined }} {{ missing is undefined }} {{ nothing is null }} {{ nothing is none }} {{ not n is defined }}
{{ n is eq(7) }} {{ n is equalto("7") }} {{ list is sameas(list) }} {{ n is ne(1) }} {{ n is ge(7) }} {{ n is le(6) }}
{{ n is gt(1) }} {{ n is greaterthan(9) }} {{ n is lt(9) }} {{ n is lessthan(1) }} {{ zero is falsy }} {{ n is truthy }}
{{ "ab" is lower }} {{ "AB" is upper }} {{ label is upper }} {{ double is callable }} {{ n is callable }}
{{ list is iterable }} {{ n is iterable }} {{ ports is mapping }} {{ map is mapping }} {{ set is mapping }}
{{ markup is escaped }} {{ (markup | e) is escaped }} {{ label.trim is callable }}`,

  branches: lines`
{% if n > 9 %}a{% elif n > 5 %}b{% else %}c{% endif %}{% if no %}d{% elseif no %}e{% endif %}{% if empty %}f{% endif %}
{% switch n %}{% case 1 %}a{% case 7 %}b{% default %}c{% endswitch %}
{% switch n %}{% case 7 %}{% case 8 %}a{% case 9 %}b{% endswitch %}
{% switch n %}{% case "7" %}a{% default %}b{% endswitch %}{% switch n %}{% case 1 %}a{% endswitch %}
{% switch n %}{% case 7 %}{% default %}b{% endswitch %}`,

  loops: lines`
{% for x in list %}{{ x }}:{{ loop.index }}{{ loop.index0 }}{{ loop.revindex }}{{ loop.revindex0 }}{{ loop.first }}{{ loop.last }}{{ loop.length }};{% endfor %}{{ x }}{{ loop }}
{% for x in empty %}a{% else %}b{% endfor %}{% for x in missing %}a{% else %}c{% endfor %}{% for x in n %}a{% else %}d{% endfor %}
{% for k, v in ports %}{{ k }}={{ v }}{{ "," if not loop.last }}{% endfor %}{% for k in ports %}a{% else %}b{% endfor %}
{% for a, b, c, d in grid %}{{ a }}{{ b }}{{ c }}{{ d }};{% endfor %}{% for k, v in {} %}a{% else %}b{% endfor %}
{% for k, v in map %}{{ k }}{{ v }}{% endfor %}{% for e in map %}{{ e }};{% endfor %}{% for e in set %}{{ e }}{% endfor %}
{% for c in "a<c" %}{{ c }}.{% endfor %}{% for c in "ab" | safe %}{{ c }}.{% endfor %}{% for f in floats %}{{ f }}{% endfor %}
{% for row in grid %}{% set outer = loop %}{% for x in row %}{{ outer.index }}{{ loop.index }} {% endfor %}{{ loop.index }}{% endfor %}
{% for label in [missing, nothing] %}[{{ label }}]{% endfor %}{{ label }}
{% asyncEach x in list %}{{ x }}{% endeach %}`,

  variables: lines`
{% set a = 1 %}{% set b, c = a + 1 %}{{ a }}{{ b }}{{ c }}{% set n = n + 1 %}{{ n }}
{% set t = 0 %}{% for x in list %}{% set t = t + x %}{% endfor %}{{ t }}
{% for x in list %}{{ last }}{% set last = x %}{% endfor %}[{{ last }}]
{% for x in list %}{% set n = n + x %}{{ n }} {% endfor %}{{ n }}
{% for x in list %}{% set x = x * 2 %}{{ x }}{% endfor %}
{% if yes %}{% set a = 1 %}{% endif %}{{ a }}{% set label = missing %}[{{ label }}]
{% for x in list %}{% set label = missing %}[{{ label }}]{% endfor %}
{% set a %}<i>{{ markup }}</i>{% endset %}{{ a }} {{ a | safe }}
{% set a %}{% set b = 2 %}{% for x in list %}{{ x }}{% endfor %}{% endset %}{{ a }}{{ b }}
{% set range = 3 %}{{ range }}
{% filter upper %}<a>{{ label }}{% endfilter %}{% filter replace("a", "o") %}banana{% endfilter %}`,

  macros: lines`
{% macro m(a, b=2, c=a + b) %}<{{ a }}{{ b }}{{ c }}>{% endmacro %}{{ m(1) }}{{ m(1, 5) }}{{ m(1, c=0) }}{{ m(b=3, a=4) }}{{ m(1, 2, 3, 4) }}
{% macro m(label) %}[{{ label }}{{ n }}]{% endmacro %}{{ m() }}{{ m(markup) }}{{ m(1) | length }}{{ m(1) ~ "<" }}
{% set t = 1 %}{% macro m() %}{{ t }}{% set t = 2 %}{{ t }}{{ x }}{% endmacro %}{% for x in list %}{{ m() }}{% endfor %}{{ t }}
{% macro f(k) %}{{ k }}{% if k %}{{ f(k - 1) }}{% endif %}{% endmacro %}{{ f(5) }}
{% macro a() %}{{ b() }}{% endmacro %}{% macro b() %}b{% endmacro %}{{ a() }}
{% macro m(t) %}<{{ t }}>{{ caller() }}{{ caller() }}{% endmacro %}{% call m("g") %}<i>{{ markup }}{% endcall %}
{% macro each(xs) %}{% for x in xs %}{{ caller(x, z=1) }}{% endfor %}{% endmacro %}{% call(y, z=0, w=9) each(list) %}{{ y }}{{ z }}{{ w }};{% endcall %}
{% macro m() %}{{ caller() if caller else "none" }}{% endmacro %}{{ m() }}{% for x in list %}{% call m() %}{{ x }}{% endcall %}{% endfor %}
{% macro m(f) %}{{ f(2) }}{% endmacro %}{% macro g(x) %}<{{ x }}>{% endmacro %}{{ m(g) }}{{ m(double) }}
{% for x in list %}{% macro m(y) %}{{ y }}{{ x }}{% endmacro %}{{ m(x) }}{% endfor %}{{ m is defined }}`,

  partials: lines`
{% include "row" %}{% for x in list %}{% include "nest" %}{% endfor %}{% set x = 5 %}{% include "r" + "ow" %}
{% include "setter" %} {{ label }}{% include "gone" ignore missing %}
{% import "kit" as k %}{{ k.tag("a") }}{{ k.size }}[{{ k._own }}]{{ k.two() }}
{% import "kit" as k with context %}{{ k.tag("a") }}{% import "kit" as j without context %}{{ j.tag("a") }}
{% from "kit" import tag, size as s %}{{ tag(s) }}{% macro m() %}{{ tag(1) }}{% endmacro %}{{ m() }}
{% from "kit" import tag, box with context %}{% for x in list %}{% call box() %}{{ tag(loop.index) }}{% endcall %}{% endfor %}
{% block a %}x{{ n }}{% set n = 1 %}{{ n }}{% endblock a %}{{ n }}
gone{% extends "base" %}gone{% set title = "T" %}{% block body %}<{{ super() }}>{% endblock %}
{% extends "base" %}{% block inner %}I{{ super() | upper }}{% endblock %}{% block unused %}u{% endblock %}
{% extends "middle" %}{% block head %}c{{ super() }}{{ super() }}{% endblock %}
{% extends "rows" %}{% block row %}({{ x }}{{ loop.index }}{{ super() }}){% endblock %}
{% extends "base" %}{% block head %}{% set title = "child" %}{{ super() }}{{ title }}{% endblock %}
{% extends "base" if yes else "rows" %}{% macro m() %}M{% endmacro %}{% block head %}{{ m() }}{% endblock %}
{% block head %}own{% endblock %}{% include "middle" %}`,

  filters: lines`
{{ -3 | abs }} {{ half | round }} {{ half | round(2) }} {{ half | round(1, "floor") }} {{ half | round(0, "ceil") }}
{{ "1.5x" | float }} {{ "x" | float(2) }} {{ "12.7" | int }} {{ "x" | int(4) }} {{ "ff" | int(0, 16) }} {{ "11" | int(base=2) }} {{ "x" | int(default=3) }}
{{ missing | default("a") }} {{ nothing | d("a") }} {{ blank | default("a") }} {{ blank | default("a", true) }} {{ (missing | d(ports)).ssh }}
{{ label | upper }} {{ label | lower }} {{ "aB cD" | title }} {{ "aB cD" | capitalize }} {{ missing | upper }} {{ markup | safe | capitalize }}
[{{ "ab" | center(7) }}] [{{ "ab" | center }}] [{{ label | center(3) }}] [{{ "  a b " | trim }}] {{ " <a> " | safe | trim }}
{{ poem | indent }} {{ poem | indent(2, true) }} {{ poem | nl2br }} {{ poem | e | nl2br }} {{ poem | wordcount }} {{ blank | wordcount }}
{{ markup | e }} {{ markup | escape | escape }} {{ markup | safe | forceescape }} {{ n | string | length }} {{ list | safe }} {{ missing | safe }}
{{ markup | striptags }} {{ poem | striptags(true) }} {{ "a <!-- c --> b" | striptags }}
{{ label | truncate(6) }} {{ label | truncate(6, true, "~") }} {{ label | truncate }} {{ markup | safe | truncate(4, true) }}
{{ "a b&c" | urlencode }} {{ ports | urlencode }} {{ grid | urlencode }}
{{ "see https://example.org/a, www.example.com or me@example.net" | urlize | safe }} {{ "http://example.org/long" | urlize(10, true) }}
{{ "banana" | replace("a", "o") }} {{ "banana" | replace("a", "$&", 2) }} {{ "ab" | replace("", "-") }} {{ 1212 | replace(1, 3) }} {{ missing | replace("a", "b") }}
{{ "a1b22" | replace(r/\d+/g, "<$&>") }} {{ "1234567" | replace(r/\B(?=(\d{3})+(?!\d))/g, ",") }} {{ "ab" | replace(r/(a)(b)/, "$2$1") }}
{{ list | first }} {{ list | last }} {{ label | first }} {{ empty | first }} {{ [4] | random }} {{ label | reverse }} {{ list | reverse }} {{ list }}
{{ list | length }} {{ label | length }} {{ ports | length }} {{ map | length }} {{ set | length }} {{ missing | length }} {{ n | length }}
{{ "abc" | list }} {{ list | list }} {{ ports | list | dump }} {{ hosts | dump | safe }} {{ ports | dump(2) }} {{ missing | dump }}
{{ range(7) | batch(3) | dump }} {{ range(7) | batch(3, "x") | dump }} {{ range(7) | slice(3) | dump }} {{ range(7) | slice(3, "x") | dump }}
{{ list | join }} {{ list | join(", ") }} {{ hosts | join("/", "name") }} {{ [markup | safe, 1] | join }} {{ [nothing, 1] | join("-") }}
{{ list | sum }} {{ hosts | sum("load") }} {{ hosts | sum("load", 100) }} {{ empty | sum }} {{ fruit | sum }}
{{ list | sort }} {{ list | sort(true) }} {{ fruit | sort }} {{ fruit | sort(false, true) }} {{ fruit | sort(reverse=true) }} {{ list }} {{ missing | sort }}
{{ hosts | sort(attribute="name") | join(",", "name") }} {{ hosts | sort(true, false, "site.city") | join(",", "name") }}
{{ ports | dictsort }} {{ ports | dictsort(true) }} {{ ports | dictsort(false, "value") }}
{% for city, items in hosts | groupby("site.city") %}{{ city }}:{{ items | join("+", "name") }};{% endfor %}{{ list | groupby(double) | dump }}
{{ list | select("odd") }} {{ list | reject("odd") }} {{ list | select("gt", 1) }} {{ [0, 1, ""] | select }} {{ [0, 1] | reject }}
{{ hosts | selectattr("up") | join(",", "name") }} {{ hosts | rejectattr("up") | join(",", "name") }}`,

  globals: lines`
{{ range(3) }} {{ range(2, 5) }} {{ range(0, 10, 4) }} {{ range(3, 0, -1) }} {{ range(0) }} {{ range(-2) }} {{ range(0, 1, 0.1) }} {{ range(2.5) }} {{ range(missing) }}
{% set c = cycler("a", "<b>" | safe) %}[{{ c.current }}]{{ c.next() }}{{ c.next() }}{{ c.current }}{{ c.next() }}{{ c.reset() }}{{ c.next() }}
{% set j = joiner() %}{% set k = joiner("; ") %}{% for x in list %}{{ j() }}{{ k() }}{{ x }}{% endfor %}`,

  calls: lines`
{{ double(n) }} {{ show(1, "a", k=2) }} {{ money.format(3) }} {% set f = money.format %}{{ f(4) }} {{ counter.plus(1) }} {{ counter.next }}
{{ label.toUpperCase() }} {{ label.split(" ")[1] }} {{ label.slice(-3) }} {{ label.substring(1, 3) }} {{ label.startsWith("Ma") }} {{ label.indexOf("q") }}
{{ "7".padStart(3, "0") }} {{ "ab".repeat(2) }} {{ " a ".trim() }} {{ label.charAt(1) }} {{ label.charCodeAt(0) }} {{ label.includes("z") }}
{{ label.replace("e", "E") }} {{ label.replaceAll("e", "[$&]") }} {{ label.replace(r/[aeiou]/g, "") }} {{ "a1".replace(r/\d/, double) }}
{{ label.match(r/(\w+) (\w+)/)[2] }} {{ label.search("q") }} {{ "a, b;c".split(r/[,;] ?/) }} {{ label.match(r/z/) }}
{{ half.toFixed(1) }} {{ n.toString(2) }} {{ half.toPrecision(2) }} {{ (1234.5).toLocaleString("en-US") }} {{ yes.toString() }}
{{ list.join("-") }} {{ list.indexOf(2) }} {{ list.includes(1) }} {{ list.slice(1) }} {{ list.concat([9], 8) }} {{ grid.flat() }} {{ list.at(-1) }}
{{ list.map(double) }} {{ list.filter(double) }} {{ list.some(double) }} {{ list.slice().sort() }} {{ floats.join("/") }}
{% set own = [] %}{% for x in list %}{% set _ = own.push(x * 2) %}{% endfor %}{{ own }} {{ own.pop() }} {{ own.shift() }} {{ own.unshift(0) }} {{ own.reverse() }} {{ own }}
{% set own = label.split("") %}{{ own.splice(1, 7, "-") }} {{ own }} {% set r = range(2) %}{{ r.push(5) }} {{ r }}
{% set own = [] %}{{ own.push(markup | safe) }}{{ own[0] }}
{{ r/^mail/i.test(label) }} {{ r/(u)e/.exec(label)[1] }} {{ r/^z/.test(label) }}
{{ map.get("b") }} {{ map.has("c") }} {{ set.has("x") }} {% for k in map.keys() %}{{ k }}{% endfor %} {{ ports.hasOwnProperty("ssh") }}
{{ day.getUTCFullYear() }} {{ day.toISOString() }} {{ day | dump }} {{ day - 0 }}`,
};

/** Both engines refuse these. */
export const FAILURES = lines`
{{ missing() }}
{{ label.nope() }}
{{ n() }}
{{ n | nope }}
{{ n is nope }}
{{ 1 in n }}
{{ n | upper }}
{{ missing | first }}
{{ list | dictsort }}
{{ n | list }}
{{ {1: 2} }}
{{ () }}
{{ n +
{% if n %}
{% endif %}
{% nope %}
{% set a.b = 1 %}
{% for 1 in list %}{% endfor %}
{% macro m(1) %}{% endmacro %}
{% include "gone" %}
{% include n %}
{% extends "gone" %}
{% from "kit" import nope %}
{% from "kit" import _own %}
{% block a %}{% endblock %}{% block a %}{% endblock %}
{% block a %}{{ super() }}{% endblock %}
{# open`;
