"""Every single slip that can be made in typing one formula.

Each is made on the text, as a student would make it, so a lost pair of brackets does here just
what it does in Python. Weights say how common a slip is beside the others; they are judgements.
"""

import ast
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from .working import names_in

_LOOK_ALIKES = {
    "log": [("log10", "the logarithm is to base 10, and should be the natural one")],
    "exp": [("10**", "a power of 10 stands where the exponential belongs")],
    "tanh": [("tan", "tan stands where tanh belongs")],
    "cosh": [("cos", "cos stands where cosh belongs"), ("sinh", "sinh stands where cosh belongs")],
    "sinh": [("sin", "sin stands where sinh belongs"), ("cosh", "cosh stands where sinh belongs")],
    "cos": [("sin", "a sine stands where a cosine belongs")],
    "sin": [("cos", "a cosine stands where a sine belongs")],
    "maximum": [("minimum", "the smaller of two values is taken, and the larger is wanted")],
    "minimum": [("maximum", "the larger of two values is taken, and the smaller is wanted")],
    "sum": [
        ("mean", "the values are averaged, and should be added up"),
        ("max", "the largest value is taken, and all should be added up"),
    ],
    "mean": [("sum", "the values are added up, and should be averaged")],
}
_CALLED = {
    "sqrt": "the square root", "exp": "the exponential", "log": "the logarithm",
    "cos": "the cosine", "sin": "the sine", "maximum": "the lower limit",
    "minimum": "the upper limit", "sum": "the sum", "mean": "the mean",
}  # fmt: skip
_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_TURNED = {ast.Gt: "<", ast.GtE: "<=", ast.Lt: ">", ast.LtE: ">="}


class Edit(NamedTuple):
    """`text` is the formula as slipped, and `clause` tells the student what happened to it."""

    kind: str
    text: str
    names: tuple[str, ...]
    clause: str
    weight: float


def joined(words: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


class Formula:
    """A formula's text, and the slips in its shape. `called` gives the words for a name."""

    def __init__(self, text: str, called: Callable[[str], str]) -> None:
        self.text, self._called = text, called
        self.tree = ast.parse(text, mode="eval").body

    def source(self, node: ast.expr) -> str:
        return self.text[node.col_offset : node.end_col_offset]

    def put(self, node: ast.expr, new: str, brackets: bool = True) -> str:
        new = f"({new})" if brackets else new
        return self.text[: node.col_offset] + new + self.text[node.end_col_offset :]

    def uses(self) -> list[ast.Name]:
        names = names_in(self.text)
        return [n for n in ast.walk(self.tree) if isinstance(n, ast.Name) and n.id in names]

    def edits(self) -> Iterator[Edit]:
        yield from self._brackets()
        yield from self._within(self.tree)

    def _edit(self, kind: str, node: ast.expr, new: str, clause: str, weight: float) -> Edit:
        """In `new`, @ stands for the node as it was."""
        old = self.source(node)
        return Edit(
            kind, self.put(node, new.replace("@", f"({old})")), names_in(old), clause, weight
        )

    def _describe(self, node: ast.expr, role: str) -> str:
        """Point to a piece by what it holds, without spelling it out."""
        names = names_in(self.source(node))
        if isinstance(node, ast.Name) and names:
            return self._called(node.id)
        if not names:
            number = self.source(node)
            if role != "factor":
                return f"the {number}"
            divides = self.text[: node.col_offset].rstrip().endswith("/")
            return f"the division by {number}" if divides else f"a factor of {number}"
        if isinstance(node, ast.Call):
            role = _CALLED.get(self.source(node.func), "the " + self.source(node.func))[4:]
        return f"the {role} with {joined([self._called(name) for name in names[:3]])}"

    def _brackets(self) -> Iterator[Edit]:
        text, opened = self.text, []
        for bracket in re.finditer(r"(\w?)\(|\)", text):
            if bracket[0] != ")":
                opened.append(None if bracket[1] else bracket.start())
            elif (start := opened.pop()) is not None:
                inside = text[start + 1 : bracket.start()]
                bare = text[:start] + inside + text[bracket.end() :]
                clause = f"the brackets round `{inside}` are missing"
                yield Edit("brackets", bare, names_in(inside), clause, 2.5)

    def _within(self, node: ast.expr) -> Iterator[Edit]:
        children = [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]
        if len(terms := _chain(node, ast.Add | ast.Sub)) > 1:
            children = terms
            yield from self._sum(node, terms)
        elif len(factors := _chain(node, ast.Mult | ast.Div)) > 1:
            children = factors
            yield from self._product(factors)
        elif isinstance(node, ast.BinOp):
            yield from self._power(node)
        elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
            lost = self.put(node, self.source(node.operand))
            names = names_in(self.source(node)) or names_in(self.text)
            yield Edit("sign", lost, names, "a minus sign is lost", 2.5)
        elif isinstance(node, ast.Call):
            yield from self._call(node)
        elif isinstance(node, ast.Compare) and isinstance(node.ops[0], ast.Eq):
            for side in children:
                if len(_chain(side, ast.Add | ast.Sub)) == 1:
                    yield from self._term(side)
        else:
            yield from self._decision(node)
        for child in children:
            yield from self._within(child)

    def _term(self, term: ast.expr) -> Iterator[Edit]:
        what = self._describe(term, "term")
        yield self._edit("sign", term, "-@", f"{what} has the wrong sign", 1.2)
        yield self._edit("dropped", term, "0", f"{what} is left out", 1.5)
        yield self._edit("doubled", term, "2*@", f"{what} is counted twice", 0.3)

    def _sum(self, node: ast.expr, terms: list[ast.expr]) -> Iterator[Edit]:
        for term in terms:
            yield from self._term(term)
        if isinstance(node, ast.BinOp) and len(terms) == 2:
            yield from self._regrouped(node)
            a, b = (self._describe(term, "term") for term in terms)
            powers = [t for t in terms if isinstance(t, ast.BinOp) and isinstance(t.op, ast.Pow)]
            if len(powers) == 2:
                bases = _SIGNS[type(node.op)].join(f"({self.source(p.left)})" for p in powers)
                clause = "two values are combined first and then raised to the power: raise each"
                yield self._edit(
                    "power", node, f"({bases})**({self.source(powers[0].right)})", clause, 1
                )
            if isinstance(node.op, ast.Sub):
                clause = (
                    f"the difference of {a} and {b} is the wrong way round, so its sign is wrong"
                )
                yield self._edit("sign", node, "-@", clause, 1.3)
            else:
                product = "*".join(f"({self.source(term)})" for term in terms)
                yield self._edit(
                    "operation", node, product, f"{a} and {b} are multiplied, not added", 0.1
                )

    def _regrouped(self, node: ast.BinOp) -> Iterator[Edit]:
        """Yield a sum with a factor of one term applied to both, as (a + b)/c for a + b/c."""
        sign = _SIGNS[type(node.op)]
        for own, other in ((node.left, node.right), (node.right, node.left)):
            if isinstance(own, ast.BinOp) and isinstance(own.op, ast.Mult | ast.Div):
                a, b, rest = (f"({self.source(side)})" for side in (own.left, own.right, other))
                by = _SIGNS[type(own.op)]
                first = f"{a} {by} ({b} {sign} {rest})", own.left
                second = f"({rest} {sign} {a}) {by} {b}", own.right
                new, factor = first if own is node.left else second
                what, term = self._describe(factor, "factor"), self._describe(other, "term")
                clause = f"a bracket is misplaced, so that {what} acts on {term} as well"
                yield self._edit("brackets", node, new, clause, 0.4)

    def _product(self, factors: list[ast.expr]) -> Iterator[Edit]:
        for signed in factors:
            factor = signed.operand if isinstance(signed, ast.UnaryOp) else signed
            if self.source(factor) in ("1", "hour"):
                continue
            what = self._describe(factor, "factor")
            if isinstance(factor, ast.Constant) and isinstance(factor.value, float):
                clause = f"the {self.source(factor)} has its decimal point misplaced"
                yield from (self._edit("unit", factor, f"@ {op} 10", clause, 0.3) for op in "*/")
            single = 1 if len(names_in(self.source(factor))) <= 1 else 0.4
            yield self._edit("dropped", factor, "1", f"{what} is left out", 1.5 * single)
            clause = f"{what} is upside down: multiplying and dividing have changed places"
            yield self._edit("reciprocal", factor, "1/@", clause, 0.5)
            yield self._edit("doubled", factor, "@**2", f"{what} is used twice", 0.25 * single)

    def _power(self, node: ast.BinOp) -> Iterator[Edit]:
        base, power = (f"({self.source(side)})" for side in (node.left, node.right))
        what = f"the power on {self._describe(node.left, 'bracket')}"
        yield self._edit("power", node, base, f"{what} is left out", 1.2)
        clause = f"{what} is typed as a product: a power takes two stars, `**`"
        yield self._edit("power", node, f"{base}*{power}", clause, 0.3)
        yield self._edit("sign", node, f"{base}**-{power}", f"{what} has the wrong sign", 0.4)
        for other in (f"{power} + 1", f"{power} - 1", f"1/{power}", "2"):
            yield self._edit(
                "power", node, f"{base}**({other})", f"{what} is not the right one", 0.2
            )

    def _call(self, node: ast.Call) -> Iterator[Edit]:
        function, inside = self.source(node.func), node.args[0]
        what = _CALLED.get(function, function)
        for other, clause in _LOOK_ALIKES.get(function, []):
            swapped = self.put(node.func, other, brackets=False)
            yield Edit("function", swapped, names_in(self.source(node)), clause, 0.8)
        if function == "where":
            return
        kind, weight = ("power", 1.5) if function == "sqrt" else ("dropped", 0.6)
        for argument in node.args:
            yield self._edit(kind, node, self.source(argument), f"{what} is left out", weight)
        if isinstance(inside, ast.BinOp) and len(node.args) == 1:
            left, right = self.source(inside.left), self.source(inside.right)
            early = f"{function}({left}) {_SIGNS[type(inside.op)]} ({right})"
            clause = f"the bracket of {what} closes too soon"
            text = self.put(node, early, brackets=False)
            yield Edit("brackets", text, names_in(self.source(node)), clause, 0.5)

    def _decision(self, node: ast.expr) -> Iterator[Edit]:
        if isinstance(node, ast.IfExp):
            clause = f"{self._describe(node.test, 'test')} is left out"
            for branch in (node.body, node.orelse):
                yield self._edit("dropped", node, self.source(branch), clause, 1)
        elif isinstance(node, ast.BoolOp):
            tests = [f"({self.source(test)})" for test in node.values]
            used, wanted = ("or", "and") if isinstance(node.op, ast.And) else ("and", "or")
            clause = f"the tests are joined by `{used}`, and need `{wanted}`"
            yield self._edit("operation", node, f" {used} ".join(tests), clause, 1)
            for test in node.values:
                clause = f"{self._describe(test, 'test')} is left out"
                yield self._edit("dropped", test, str(int(wanted == "and")), clause, 1)
        elif isinstance(node, ast.Compare) and type(node.ops[0]) in _TURNED:
            left, right = self.source(node.left), self.source(node.comparators[0])
            turned = f"({left}) {_TURNED[type(node.ops[0])]} ({right})"
            clause = f"{self._describe(node, 'test')} is the wrong way round"
            yield self._edit("sign", node, turned, clause, 1)


def _chain(node: ast.expr, operators: object) -> list[ast.expr]:
    """Return the terms of a sum, or the factors of a product."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, operators):  # type: ignore[arg-type]
        return [*_chain(node.left, operators), node.right]
    return [node]
