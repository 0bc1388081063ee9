"""The browser's files, joined into the single strings that Streamlit and the offline page take."""

from __future__ import annotations

import json
import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from artemis.drawing.proportions import PROPORTIONS

FOLDER = Path(__file__).parents[1] / "browser"

_IMPORT = re.compile(r'^import \{([^}]*)\} from "\./([\w.]+)";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export (?:async )?(?:function|class|const) (\w+)", re.MULTILINE)


def _vis_network() -> str:
    """pyvis's bundled vis-network as the constant `vis`, found without the slow import of pyvis."""
    spec = find_spec("pyvis")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("pyvis is not installed")
    source = (Path(spec.origin).parent / "templates/lib/vis-9.1.2/vis-network.min.js").read_text("utf-8")
    source = source.partition("//# sourceMappingURL")[0]
    return f"const vis = globalThis.artemisVis ??= (exports => {{ const module = {{}};\n{source}\nreturn exports; }})({{}});\n"


@cache
def script(entry: str) -> str:
    """An ES module made of `entry` and all it imports, so that the project needs no JavaScript build.

    Files may use `import { names } from "./file.js";` and `export function`, `class` or `const`. Only
    `entry` may have a default export.
    """
    parts: dict[str, str] = {}

    def link(name: str) -> str:
        def replace(found: re.Match[str]) -> str:
            names, file = found.groups()
            if file not in parts:
                source = link(file)
                exported = ", ".join(_EXPORT.findall(source))
                body = re.sub(r"^export ", "", source, flags=re.MULTILINE)
                parts[file] = f'modules["{file}"] = (() => {{\n{body}\nreturn {{ {exported} }};\n}})();\n'
            return f'const {{{names}}} = modules["{file}"];\n'

        return _IMPORT.sub(replace, (FOLDER / name).read_text("utf-8"))

    main = link(entry)
    ours = "".join(
        [f"const modules = {{}}, PROPORTIONS = {json.dumps(PROPORTIONS)};\n", *parts.values(), main]
    )
    return (_vis_network() if "new vis." in ours else "") + ours


@cache
def stylesheet(*names: str) -> str:
    """The named style sheets, one after another, with those that they `@import` put in."""
    sheets = "\n".join((FOLDER / name).read_text("utf-8") for name in names)
    return re.sub(r'@import "([\w.]+)";', lambda found: stylesheet(found[1]), sheets)
