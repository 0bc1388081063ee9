"""Words that speak about a graph, and so are seldom the names of its vertices."""

import re

VERTICES = r"vertices|vertexes|nodes|(?:vertex|node)[ _]?(?:set|list)|knoten|sommets|v[ée]rtices|nodos|顶点"
EDGES = r"edges|links|arcs|edge[ _]?(?:set|list)|adjacency[ _](?:lists?|matrix)|kanten|arêtes|aristas|边"
PERSONS = (
    "student|pupil|person|people|candidate|participant|learner|member|name|étudiant|élève|alumno|schüler"
)
COURSES = "course|module?|exam|subject|class|unit|paper|lecture|committee|club|event|kurs|fach|cours|curso"
NEIGHBORS = r"neighbou?r|adjacent|adjacency|adj|connect(?:ion|ed)?|conflict(?:ing)?|clash|border|friend"
TOTAL = re.compile(r"(?i)(?:grand |row |col\w* )?(?:totals?|summ?e?|deg(?:ree)?s?|count|all|Σ|∑):?")
TITLE = re.compile(
    rf"(?i)\b(?:{VERTICES}|{EDGES}|graph(?:e|en)?(?! theory)|grafo|edge|list|adjacency|network|exercise|example"
    r"|table|matrix|homework|problem|figure|question|timetable|conflicts|clashes|neighbou?rs|input|aufgabe)\b"
)
HEADING = re.compile(
    rf"(?i)(?:{PERSONS}|{COURSES}|{NEIGHBORS}|{VERTICES}|vertex|node|edge|link(?:ed)?|id|code|label|from|to|with|of"
    r"|source|target|first|second|other|left|right|country|countrie|state|city|citie|town|region|province|station"
    r"|team|opponent|home|away|player|task|job|user|follower|employee|manager|partner|rival|enemy|gene|item|room"
    r"|prerequisite|requires|depends|on|knows|overlap|author|coauthor|teacher|guest|tower|county|district|list"
    r"|airport|destination|character|ally|animal|species|predator|prey|eats|chemical|friendship|road|route|device"
    r"|host|transmitter|variable|register|island|area|zone|company|actor|colleague|adjazenzliste|interferes|meets"
    r"|mentor|mentee|land|nachbarn?|stadt|konflikt|pays|voisin|ville|pa[ií]s|vecino|ciudad|neighbou?ring|bordering)(?:e?s)?"
)
NOTHING = re.compile(
    r"(?i)[(\[{<]? ?(?:none|no|null|nil|nothing|nobody|no one|empty|isolated(?: vertex)?|n/a|keine|aucun|ninguno|无"
    rf"|no (?:{NEIGHBORS}|edge)e?s?(?: vertices)?|[-–—−]+|[∅Ø/]|set\(\))? ?[)\]}}>]?\.?"
)


def is_heading(cell: str) -> bool:
    """Whether it is made of words for a kind of thing, as “Conflicting course” is."""
    words = re.findall(r"[^\W\d_]{2,}", cell[:100])
    return bool(words) and all(map(HEADING.fullmatch, words))
