"""Edge lists: two names a line, or one for a vertex alone."""

import re

from artemis.formats.draft import Draft
from artemis.formats.source import Source, numbered_lines, refusal, shown

_NAME = re.compile(r'"((?:[^"]|"")*)"|([^\s,;]+)')


def read_edgelist(source: Source) -> Draft:
    draft = Draft("edgelist")
    for line, content in numbered_lines(source.text, comments=("#",)):
        names = [bare or quoted.replace('""', '"') for quoted, bare in _NAME.findall(content)]
        if len(names) > 2:
            raise refusal(line, f"expected two vertex names, found {shown(content)}")
        if len(names) == 2:
            draft.edge(names[0], names[1], line)
        elif names:
            draft.vertex(names[0], line)
    return draft
