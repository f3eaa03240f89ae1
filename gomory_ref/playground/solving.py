"""Solving in the playground: the answer, the steps one at a time, a comparison, and downloads."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any

from gomory_ref.playground.reading import SECONDS, Reply, method_options, read_problem
from gomory_ref.problem import Problem
from gomory_ref.render import comparison
from gomory_ref.render.blocks import Block, say
from gomory_ref.render.frames import Frames
from gomory_ref.render.narration.nodes import tree_blocks
from gomory_ref.render.report import (
    answer_blocks,
    blocks_of,
    default_layout,
    hand_visits,
    notation_blocks,
    problem_blocks,
    progress_line,
)
from gomory_ref.render.writers.html import write_html
from gomory_ref.render.writers.latex import write_latex
from gomory_ref.render.writers.markdown import write_markdown
from gomory_ref.result import Result
from gomory_ref.run import Interrupted, Progress
from gomory_ref.solver import DEFAULT_METHOD, REGISTRY, solve, solve_by_each, takes
from gomory_ref.teaching import cut
from gomory_ref.teaching.cuts import frames_of

__all__: list[str] = []

# A browser has little memory, so a long run keeps only its first steps: about this many entries.
TRACED_ENTRIES = 2_000_000
MOST_TRACED_PIVOTS = 20_000
COMPARE_SECONDS = 3
REPLAY_SECONDS = 3
LONGEST_SHOWN_PROBLEM = 20_000


class Solver:
    """Solves, and keeps the last run for the stepper and the downloads."""

    def __init__(self, report: Callable[[str, int], object]) -> None:
        self.report = report
        self.frames: Frames
        self.document: Callable[[], Iterable[Block]]
        self.to_prove: tuple[Problem, str, dict[str, Any]]

    def solve(
        self,
        text: str,
        method: str,
        options: dict[str, str],
        layout: str = "",
        stopped_at: int | None = None,
        is_replay: bool = False,
    ) -> Reply:
        """Solve, and get the steps ready. `stopped_at` repeats so many pivots, and no more."""
        problem, notes = read_problem(text), []
        if not takes(method, problem):
            asked, method = method, "mixed-integer" if method == "textbook" else DEFAULT_METHOD
            notes.append(f"{asked} takes only integer variables, so {method} was used.")
        chosen = method_options({x: options[x] for x in REGISTRY[method].options if x in options})
        n, m = len(problem.variables), len(problem.constraints)
        limit = min(TRACED_ENTRIES // ((2 * n + m + 1) * (n + 1)), MOST_TRACED_PIVOTS)
        limit = min(limit, REGISTRY[method].default_pivots or limit)
        limits: dict[str, Any] = {"max_pivots": limit}
        if stopped_at is not None:
            seconds = None if is_replay else REPLAY_SECONDS
            limits = {"max_pivots": min(limit, stopped_at), "time_limit": seconds}
        result = traced = self.run(problem, method, trace=True, **limits, **chosen)
        is_interrupted = isinstance(traced.cause, Interrupted)
        if traced.status == "limit" and not is_interrupted and stopped_at is None:
            result = self.run(problem, method, **chosen)  # Too long to record, so go on untraced.
        if traced.pivots < result.pivots:
            notes.append(f"To save memory, the steps cover only {traced.pivots:,} of the pivots.")
        elif traced.pivots > result.pivots:  # It was stopped before it had caught up.
            result = replace(traced, reason=result.reason, cause=result.cause)
        layout = layout or default_layout(method)
        self.frames, self.document = Frames(traced, layout), partial(blocks_of, traced, layout)
        self.to_prove = traced.problem, method, chosen
        statement: list[Block] = [say("The problem is too large to show.")]
        if (n + 1) * (m + 1) < LONGEST_SHOWN_PROBLEM:
            statement = [*problem_blocks(problem), *notation_blocks(problem, layout)]
        tree = [*tree_blocks(hand_visits(traced.steps))][1:]
        return {
            "method": method,
            "answer": write_html([*answer_blocks(result), *map(say, notes)]),
            "tree": write_html(tree) if tree else "",
            "problem": write_html(statement),
            "steps": len(self.frames),
            "is_interrupted": isinstance(result.cause, Interrupted),
            "stopped_at": traced.pivots if traced.status == "limit" else None,
        }

    def cut_tableau(self, text: str, method: str, options: dict[str, str], layout: str) -> Reply:
        """The cuts of a pasted tableau. If it has an objective, get the steps ready too."""
        mixed = method == "mixed-integer"
        cuts = cut(text, mixed=mixed, time_limit=SECONDS, **method_options(options))
        cuts = replace(cuts, layout=layout or "row")
        if cuts.result is None:
            return {"html": write_html(cuts.blocks())}
        self.frames, self.document = frames_of(cuts), cuts.blocks
        self.to_prove = cuts.result.problem, DEFAULT_METHOD, {}
        each_row = [*cuts.cut_blocks()]
        return {
            "answer": write_html(answer_blocks(cuts.result)),
            "cuts": write_html(each_row) if each_row else "",
            "steps": len(self.frames),
        }

    def frame(self, index: int) -> Reply:
        """One step of the last run."""
        index = min(index, len(self.frames) - 1)
        return {"title": self.frames.title(index), "html": self.frames.html(index)}

    def compare(self, text: str) -> Reply:
        """Every method that can take the problem, each for a few seconds at most."""
        problem = read_problem(text)
        results, seconds = solve_by_each(
            problem, lambda method: self.run(problem, method, time_limit=COMPARE_SECONDS)
        )
        note = say(f"Each method runs with its default options, for at most {COMPARE_SECONDS} s.")
        return {"html": write_html([comparison(results, seconds), note])}

    def download(self, kind: str) -> Reply:
        """The last run's steps as a document, or the proof of its answer."""
        if kind != "proof":
            write = {"markdown": write_markdown, "latex": write_latex}[kind]
            return {"text": write(self.document()) + "\n", "note": ""}
        from gomory_ref.proofs import prove

        problem, method, options = self.to_prove
        proof = prove(problem, method, progress=self.watch(method), **options)
        return {"text": proof.vipr, "note": proof.note}

    def run(self, problem: Problem, method: str, **options: Any) -> Result:
        """Solve, reporting progress."""
        return solve(problem, method, progress=self.watch(method), **options)

    def watch(self, method: str) -> Callable[[Progress], bool]:
        """What tells the page how far a run is, and learns whether to stop it."""
        return lambda now: bool(self.report(f"{method}: {progress_line(now)}", now.pivots))
