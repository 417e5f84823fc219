"""A formula as a tree that keeps the order and the digits it was written with."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

COMPARISONS = {"le": "<=", "ge": ">=", "lt": "<", "gt": ">", "eq": "==", "ne": "!="}
LOGIC = ("and", "or")
_INFIX = {"add": "+", "mul": "*", "frac": "/", "pow": "^", "and": "and", "or": "or"} | COMPARISONS
_OPPOSITES = {"le": "gt", "ge": "lt", "lt": "ge", "gt": "le", "eq": "ne", "ne": "eq", "and": "or", "or": "and"}


@dataclass(frozen=True, slots=True)
class Node:
    """`kind` is `name`, `number`, `add`, `neg`, `mul`, `frac`, `pow`, a comparison, `and`, `or` or a function."""

    kind: str
    args: tuple[Node, ...] = ()
    name: str = ""  # of a name; of a number, its digits and unit

    @property
    def is_condition(self) -> bool:
        return self.kind in COMPARISONS or self.kind in LOGIC

    def __str__(self) -> str:
        """Text that the parser reads as this tree."""
        if not self.args:
            return self.name
        if self.kind != "neg" and self.kind not in _INFIX:
            return f"{self.kind}({'; '.join(map(str, self.args))})"
        words = [f"({one})" if one.kind in (*_INFIX, "neg") else str(one) for one in self.args]
        return f"-{words[0]}" if self.kind == "neg" else f" {_INFIX[self.kind]} ".join(words)


def nodes(node: Node) -> Iterator[Node]:
    """The node and all below it, in the order they were written."""
    yield node
    for argument in node.args:
        yield from nodes(argument)


def names_in(tree: Node) -> tuple[str, ...]:
    """The names of the values that a tree uses, each once."""
    return tuple(dict.fromkeys(node.name for node in nodes(tree) if node.kind == "name" and node.name != "pi"))


def replaced(node: Node, trees: Mapping[str, Node]) -> Node:
    """The tree with other trees in the place of some of its names."""
    if node.kind == "name":
        return trees.get(node.name, node)
    return Node(node.kind, tuple(replaced(argument, trees) for argument in node.args), node.name)


def opposite(condition: Node) -> Node:
    """The condition that holds exactly when this one does not."""
    arguments = tuple(map(opposite, condition.args)) if condition.kind in LOGIC else condition.args
    return Node(_OPPOSITES[condition.kind], arguments)
