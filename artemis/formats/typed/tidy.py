"""The clean-up that every typed notation shares. Lines keep their numbers, but for the rows of a LaTeX matrix."""

import re
from itertools import pairwise
from string import ascii_lowercase

from artemis.formats.typed.table import is_mutual

_HEAD = 1 << 13
_LOOK_ALIKES, _PLAIN = "，、；：（）［］｛｝＝＞－‐‑‒―。\u3000⟨⟩𝑉𝐸𝐺", ",,;:()[]{}=>-----. ()VEG"
_TEX = r"\\(?:begin|left|[{\[(]|[lc]?dots|to\b|rightarrow|sim\b|bordermatrix)|&.*\\\\|(?m:^\$\$)|\$[A-Z][^$\n]{0,9}="
_TEX_MATRIX = (
    r"(?:^.{0,12}=\s*?)?(?:[(\[|]\s*)?\\begin\{(?:\w*matrix\*?|(?:array|tabular)\}\{(?:[^{}]|\{[^{}]*\})*)\}"
    r"|\\end\{(?:\w*matrix\*?|array|tabular)\}(?:\s*[)\]|])? *[.,]? *$"
)
_IN_TEX = (
    (r"\\(?:text|math|operatorname|bm|emph)\w*\{([^{}]*)\}", r"\1"),
    (r"_\{(\w+)\}", r"_\1"),
    (r"\\\\(?:\[\w+\])?[ \t]*\n?|\\cr\b *\n?", "\n"),
    (r"\$|\\[\[\]()]|\\(?:left|right|[bB]igg?[lr]?|hline|\w+rule|centering|displaystyle)\b\.?", ""),
    (r"\\[,;:! ]|\\q?quad|(?<! )~", " "),
    (r"(?<=[a-z:]) +(?=(?:\w ?= ?)?[(\[]?\\begin)", "\n"),
    (r"(?m)^.{0,12}\\bordermatrix *\{([^{}]*)\}", r"\1"),
    (rf"(?m){_TEX_MATRIX}|\\(?:begin|end)\{{(?!tikz)[\w*]+\}}", ""),
    (r"& *+= *+&?|= *+&", "="),
    (r"(?m)^ *&(?=.*=)", ""),
    (r" ?(?<!\\)& *", "\t"),
    (r"\\([{}&_])", r"\1"),
)
_SYMBOLS = {
    "dots": "...", "ldots": "...", "cdots": "...", "emptyset": "∅", "varnothing": "∅", "infty": "∞", "times": "×",
    "checkmark": "✓", "to": "→", "rightarrow": "→", "leftrightarrow": "↔", "sim": " ~ ", "item": "•", "Gamma": "Γ",
}  # fmt: skip
_IN_PARENS = r"(?:[^][()\n]|\([^()\n]*\))+"
_OF_VERTEX = rf"(?m)^[ \t]*(?:N_?G?|[ΓLgG]|(?i:adj\w*|neighbou?rs|graph))[\[(]({_IN_PARENS})[\])] *(?:[=:]|(?<=\] )(?:->|→))"
_PROMPT = r"(?m)^(?:>>>|\.\.\.\.?:?(?= )|sage:(?=.*[=(])|(?:In|Out) ?\[\d+\]:?=?|julia>|>(?= )|Input:) ?"
_TWO_PARTS = r"(?im)^\w+s:((?:[^:\n]*\n){1,99}?)(?:conflicts|clashes|borders|connections|friendships|roads):(?=\s*\w.*[-–,(])"
_TO = r"^( *+\w++) (?:to|and) (?=\w++(?:: *[\d.]+)? *$)"
_FAREWELL = r"\n(?:(?i:end|eof)|(?:Let me know|Would you like|Feel free|I hope) .*)\s*\Z"
# (what shows the need, what is replaced, by what)
_REWRITES = (
    (r"```|~~~|---|===", r"(?m)^ *+(?:(?:```|~~~)[\w+-]{0,20}|(?=.*?(?:---|===))[-=+ ]++)$", ""),
    (r"(?m)^(?:>>>|sage:|In ?\[|Out\[|julia>|> |Input:)", _PROMPT, ""),
    (r"\*\*|`", r"(?<![\w*`])(\*\*|`)([^*`\n]+)\1(?![\w*`])", r"\2"),
    (r"[─-╿]", r"(?m)^[─-╿ ]+$", ""),
    (r"[│┃║]", r"[│┃║]", "|"),
    (r"[⎛⎡]", r"[⎛-⎦]", ""),
    (
        r"(?m)^[^\W\d].* -+ ?\d+ ?-+>? [^\W\d]",
        r"(?m)^([^\W\d].*) -{1,2}(\d+)-{1,2}(>?) ([^\W\d].*)",
        r"\1 --\3 \4 (\2)",
    ),
    (r"\bE\S* *=.*∪ *\{", r"\} *∪ *\{", ", "),
    (r"\| *:?-[-|]", r"(?<=\|) *(\*|__?)([^|\n]+)\1 *(?=\|)", r"\2"),
    (r":=|:-|: [Ll]ist", r":=(?: GraphTheory:-)?|(?<=\w): [Ll]ist\[[\w\[\], ]*\] =", "="),
    (r"(?m)^(\w+) = \1 \+", r"(?m)^(\w+) = \1 \+", r"\1 +="),
    (r"(?m)^\w+ = \w+ [+|∪] \w+$", r"(?m)^(\w+) = (\w+) [+|∪] (\w+)$", r"\1 = list(\2, \3)"),
    (r"(?m)^\w+ *= *\{.+:", r"(?m)^(\w+)\[([^][\n]+)\] *= *(\[.*\])$", r"\1.update({\2: \3})"),
    (_FAREWELL, _FAREWELL, ""),
    (r"(?im)^\[edges\]$", r"(?m)^\[(\w+)\]$", r"\1:"),
    (r"(?im)^edges\b", r"(?im)^(vertices|nodes|edges) (?=\w+[ ,-]+\w+[ ,])(?!are )", r"\1: "),
    (_TWO_PARTS, _TWO_PARTS, r"Vertices:\1Edges:"),
    (r"\[,1\]", r"\[\d*+,\d*+\]", ""),  # R prints the row and column numbers of a matrix
    (r"(?m)(?:^ *\w+ *[:|\[](?: *\b[01]\b){3,}[ \]]*(?:\n|\Z)){3}", r"[][:|]", " "),
    (r"(?m)(?:^|[={] *)<\w++, *+\w++>", r"<(\w++, *+\w++)>", r"(\1)"),
    (rf"(?m)(?:{_TO}.*(?:\n|\Z)){{2}}", rf"(?m){_TO}", r"\1 - "),
    (r"(?m)^w\(\w+, ?\w+\) ?=", r"\bw(?=\()", ""),
    (_OF_VERTEX, r"(?m)^\w+ *= *(?:\{\}|dict\(\))$", ""),
    (_OF_VERTEX, r"(?<=[}∅])[,;] *(?=\w+[\[(])", "\n"),
    (_OF_VERTEX, _OF_VERTEX, r"\1:"),
)
_BULLET = r"(?m)^[ \t]*+(?:[-*+–—][ \t]++|[•◦▪‣·●○■□➢➤►▶⁃∙①-⑳\uf0a7\uf0b7][ \t]*+)(?=\S)"
_NUMBER = r"(?m)^[ \t]*+[(\[]?(\d{1,6}|[ivx]+|[a-z])(?:\)[ \t]*+|(?<=\d)\] (?=\w)|\.[ \t]++|\.(?=[A-Z]|[^\x00-\x7f]))(?=\S)"
# These are markers only if the name after one also comes up bare, and none stands further along a line.
_DOUBTFUL = r"(?:[-–*](?=[^\W\d])|[o→] |[\[(]?(?:\d+|[A-Z])[.)\]] ?(?=[^\W\d]))"
_ROMAN = re.findall(r"\w+", "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx")
_OF_EDGE = r"e_?[\d₀-₉]+|(?i:edge|conflict|clash) ?\d+|(?:\w++(?= *[:=])|\d++(?= [^\W\d]))(?=[ :=]*\w\d* *[-–>]+ *\w\d* *$)"
_EDGE_NAME = rf"(?m)(?:^|(?<=[,;])) *({_OF_EDGE})(?: *[:=] *| (?=\(|\w+ ?[-–]))"


def plain_marks(text: str) -> str:
    """Put the usual mark for each that looks like it, one for one, so that names can be spelled as typed again."""
    has_columns = all(re.search("[,\t]", line) for line in text[:_HEAD].split("\n")[:20] if line.strip())
    for mark, plain in () if text.isascii() else zip(_LOOK_ALIKES, _PLAIN, strict=True):
        text = text if plain == "," and has_columns else text.replace(mark, plain)
    return text


def tidy(text: str) -> str:
    text = text.replace("\\[UndirectedEdge]", "<->")
    if re.search(_TEX, text[:_HEAD]):
        for pattern, plain in _IN_TEX:
            text = re.sub(pattern, plain, text)
        text = re.sub(r"\\([a-zA-Z]+)", lambda command: _SYMBOLS.get(command[1], command[0]), text)
    text = without_markers(text)
    for sign, pattern, plain in _REWRITES:
        text = re.sub(pattern, plain, text) if re.search(sign, text[:_HEAD]) else text
    return _without_edge_names(text)


def without_markers(text: str) -> str:
    """A dash may be a matrix entry and “1.” a number, but then the same comes up further along some line."""
    head = text[:_HEAD]
    if re.search(_BULLET, head) and not re.search(r"(?m)^\s*(?:[-–—*+\d.∞]+[ \t]+){2,}[-–—*+] *$", head):
        text = re.sub(_BULLET, "", text)
    marked = re.findall(rf"(?m)^ *{_DOUBTFUL}(\w+)(.*)", head)
    later = " ".join(rest for _, rest in marked)
    recur = not {name for name, _ in marked}.isdisjoint(re.findall(r"\w+", later))
    are_most = 2 * len(marked) > head.strip().count("\n") + 1
    if recur and are_most and not re.search(rf"[\s,;]{_DOUBTFUL}", later):
        return re.sub(rf"(?m)^ *{_DOUBTFUL}", "", text)
    items = re.findall(_NUMBER + "(.*)", head)
    order = _ROMAN if [mark for mark, _ in items[:2]] == ["i", "ii"] else list(ascii_lowercase)
    places = [int(mark) if mark.isdigit() else [*order, mark].index(mark) + 1 for mark, _ in items]
    if len(items) < 2 or any(1 < now <= before for before, now in pairwise(places)):
        return text
    if any(re.search(r"^\d+\.(?: |$)|[,;\t]\d+\. ", rest) for _, rest in items):
        return text
    rows = [(mark, *re.findall(r"\w+", rest)) for mark, rest in items]
    are_lists = all(re.fullmatch(r"[\d, ]+", rest) for _, rest in items) and len(set(map(len, rows))) > 1
    are_vertices = are_lists or is_mutual(rows)
    return re.sub(_NUMBER, r"\1: " if are_vertices else "", text)


def _without_edge_names(text: str) -> str:
    """In `e1 = {a, b}` the e1 is no vertex, since nothing else mentions it. In `a = {b, c}` the a is one."""
    head = re.sub(r"\bE *= *\{(?: *(?:e_?[\d₀-₉]+|\.\.\.|…),?)+ *\}(?:,? *where)?", "", text[:_HEAD])
    names = re.findall(_EDGE_NAME, head)
    if len(names) > 1 and set(names).isdisjoint(re.findall(r"\w+", re.sub(_EDGE_NAME, " ", head))):
        return re.sub(_EDGE_NAME, " ", head + text[_HEAD:])
    sets = dict(re.findall(r"(?m)^ *(\w[\w ]*?) *= *[\[{]([^][(){}\n]*)[\]}]", head))
    members = {name.strip(" '\"") for rest in sets.values() for name in rest.split(",")}
    return re.sub(r"(?m)^([\w ]+)=", r"\1:", text) if 2 * len(members & sets.keys()) > len(sets) else text
