"""The state of evaluation for one response: variables, caches and the work budget."""

from collections.abc import Callable
from typing import Any, Protocol

from .errors import LimitError
from .limits import CHARACTERS_PER_STEP, MAX_WORK

Items = list[Any]
Work = list[int]
"""The steps that are left, as a cell that environments can share."""


class Variables(Protocol):
    def __getitem__(self, name: str, /) -> Items: ...


class Environment:
    """Belongs to one thread. Items must not be added to or removed from a resource that it has indexed."""

    __slots__ = ("_budget", "cache", "observer", "slots", "variables")

    def __init__(
        self, variables: Variables, observer: Callable[..., object] | None = None, work: Work | None = None
    ) -> None:
        self.variables = variables
        self.observer = observer
        self.cache: dict[object, Any] = {}
        # $index, $total and defined variables, keyed by the place in the expression that binds them, so
        # that a lazy variable can re-enter the evaluator without disturbing the loop that asked for it.
        self.slots: dict[object, Items] = {}
        self._budget = work or [MAX_WORK]

    def child(self, variables: Variables) -> "Environment":
        """An environment with other variables that shares this one's caches and work budget."""
        child = Environment(variables, self.observer, self._budget)
        child.cache = self.cache
        return child

    def index(self, root: dict[str, Any], by_link_id: dict[str, Any]) -> None:
        """Spares the work of indexing `root`, whose `item` must be the values of `by_link_id`, in order."""
        self.cache[id(root), "item"] = by_link_id, None, [], root

    def spend(self, steps: int) -> None:
        budget = self._budget
        budget[0] -= steps
        if budget[0] < 0:
            raise LimitError(f"evaluation needs more than the limit of {MAX_WORK:,} steps of work")

    def spend_on_text(self, characters: int) -> None:
        self.spend(characters // CHARACTERS_PER_STEP)


# The three shapes of compiled code. The list that each takes is $this; a step takes its input before that.
Collection = Callable[[Items, Environment], Items]
Scalar = Callable[[Items, Environment], Any]  # one value, or None for the empty collection
Step = Callable[[Items, Items, Environment], Items]
