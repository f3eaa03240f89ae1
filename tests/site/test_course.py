"""The chapters as a course: their order, their exercises, and the addresses that others cite."""

import re
from html import unescape
from urllib.parse import parse_qsl

import pytest
from sitekit import DOCS, ROOT, arithmetic, lesson

from gomory_ref.paper import problem_6
from gomory_ref.playground.reading import read_as

CHAPTERS = sorted({path.stem for path in DOCS.glob("learn/*.md")} - {"glossary", "index"})
IN_ORDER = re.findall(r"learn/([\w-]+)\.md", (ROOT / "mkdocs.yml").read_text(encoding="utf-8"))


def source(chapter):
    return (DOCS / "learn" / f"{chapter}.md").read_text(encoding="utf-8")


def built(site, chapter):
    return (site / "learn" / chapter / "index.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_a_chapter_ends_with_exercises_whose_solutions_are_folded(site, chapter):
    last_section = built(site, chapter).rpartition("<h2 ")[2]
    assert last_section.startswith('id="exercises"')
    assert last_section.count('<details class="success">') >= 3


@pytest.mark.parametrize("chapter", sorted(set(CHAPTERS) - {"proofs"}))
def test_a_chapter_shows_a_picture_before_any_code(site, chapter):
    assert 'class="gr-picture"' in built(site, chapter).partition('class="formula"')[0]


def test_the_opening_page_leads_to_every_chapter():
    assert set(CHAPTERS) - set(re.findall(r"\]\(([\w-]+)\.md", source("index"))) == set()


def test_the_students_route_is_the_first_chapters_in_order():
    route = re.findall(r"^\d\. .*?\(([\w-]+)\.md", source("index").split("\n## ")[1], re.MULTILINE)
    assert len(route) > 1 and route == IN_ORDER[1 : len(route) + 1]


def test_first_last_and_next_chapter_are_true():
    said = [
        (chapter, word, target)
        for chapter in CHAPTERS
        for word, target in re.findall(r"he\s(\w+)\schapter\]\(([\w-]+)\.md", source(chapter))
    ]
    assert said
    for chapter, word, target in said:
        i = IN_ORDER.index(chapter)
        places = {"first": 1, "last": i - 1, "previous": i - 1, "next": i + 1}
        assert word not in places or IN_ORDER[places[word]] == target, (chapter, word)


@pytest.mark.parametrize(
    "chapter", ["mixed-integer", "modified", "branch-and-cut", "proofs", "choosing"]
)
def test_an_exercises_link_is_read_without_a_warning(site, chapter):
    links = re.findall(r'class="practise"><a href="[^#]*#([^"]*)', built(site, chapter))
    assert len(links) >= 3
    for fields in (dict(parse_qsl(unescape(link))) for link in links):
        reading = read_as(fields.get("tableau") or fields["problem"], "tableau" in fields)
        assert not reading["notes"] and not reading["struck"], fields


def test_a_fact_that_the_prose_relies_on_stops_the_build():
    assert lesson.given(True, 1) == ""
    with pytest.raises(AssertionError, match="not so"):
        lesson.given(True, False)


def test_the_solutions_judge_an_inequality_by_every_integer_point():
    problem = problem_6()
    assert len(lesson.integer_points(problem)) == 6 + 5 + 2
    given = [arithmetic.at_most(problem, *row) for row in [(1, 0, 3), (1, 0, 2), (0, 1, 4)]]
    verdicts = [row[1][0] for row in arithmetic.verdicts(problem, given).rows]
    assert verdicts == ["valid, but no cut", "a cut", "not valid at "]
