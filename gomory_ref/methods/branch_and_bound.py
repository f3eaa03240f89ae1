"""The front door to branch-and-bound as it is done by hand."""

from collections.abc import Iterable

from gomory_ref.form import Form
from gomory_ref.mathematics.branch_and_bound import TreeNode, branch_and_bound_algorithm
from gomory_ref.mathematics.root_cuts import cut_at_the_root
from gomory_ref.mathematics.row_tableau import in_rows
from gomory_ref.mathematics.rows import Vector
from gomory_ref.methods.textbook import Choices
from gomory_ref.methods.tree.choices import BranchChoices, tree_rules
from gomory_ref.methods.tree.recorder import TreeRecorder
from gomory_ref.methods.tree.root import asked_cuts, root_tableau
from gomory_ref.run import Infeasible, Interrupted, LimitReached, Run

__all__ = ["branch_and_bound"]

TRY_THE_DEFAULT = "try the default method, branch-and-cut, which is quicker and always ends"


def branch_and_bound(
    form: Form,
    run: Run,
    node_order: str = "depth",
    branch_rule: str = "first",
    branch_on: Iterable[str] = (),
    side: str = "down",
    round_bounds: bool = True,
    both_children: bool = False,
    cuts: int | str | Iterable[int | str] = 0,
    start: str = "two-phase",
    row_rule: str = "largest",
    rows: Iterable[str | int] = (),
) -> Vector:
    """Branch-and-bound by the rules of a textbook. It takes continuous variables.

    Args:
        form: The problem.
        run: What counts and records the steps.
        node_order: Which waiting node is next: `"depth"`, `"breadth"` or `"best"` (bound) first.
        branch_rule: Which fractional variable to branch on: the `"first"`, that with the
            `"largest"` fractional part, or that whose fractional part is nearest to a `"half"`.
        branch_on: The variables of the first branchings instead. Each is a name such as `"x2"`,
            or the branch to take first, such as `"x2 >= 4"`.
        side: Which branch to take first: `"down"` (≤), `"up"` (≥), or to the `"nearer"` integer.
        round_bounds: Round a bound before comparing it, if the objective must be an integer.
        both_children: Solve both children of a node before branching on either.
        cuts: Make up to so many Gomory cuts at the root first. Or name families of cuts, with
            a number or without, as in `"cover,clique,5"`: then the deepest cut is taken each time.
        start: As for `textbook`.
        row_rule: For the Gomory cuts, as for `textbook`.
        rows: Likewise.

    >>> from gomory_ref.paper import form_6
    >>> def nodes(**options):
    ...     run = Run(form_6())
    ...     return branch_and_bound(form_6(), run, **options), run.nodes
    >>> nodes(), nodes(cuts=1)
    (((2, 1), 5), ((2, 1), 3))
    """
    branches, sources = (
        BranchChoices(branch_rule, side, branch_on),
        Choices(form, run, row_rule, rows),
    )
    rules = tree_rules(form, branches, node_order, round_bounds, both_children)
    most, with_cut = asked_cuts(form, run, cuts, sources)
    recorder = TreeRecorder(form, run, rules, branches)
    try:
        try:
            root = cut_at_the_root(root_tableau(form, run, start), most, run, with_cut)
        except Infeasible:
            recorder.on_outcome(TreeNode(in_rows(form.tableau()), number=1), "infeasible", [])
            raise
        best = branch_and_bound_algorithm(root, recorder.integer, recorder, rules)
    except Interrupted:
        raise
    except LimitReached as limit:
        raise LimitReached(f"{limit}; {TRY_THE_DEFAULT}") from None
    if unused := [*sources.named, *branches.named]:
        run.note(f"These names were not used: {', '.join(map(str, unused))}.")
    return form.point(best.tableau)
