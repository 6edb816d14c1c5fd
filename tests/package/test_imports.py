"""Imports run one way and in no circle, counting those for types and those inside functions."""

import ast
import graphlib
import importlib.util
import sys
from pathlib import Path

import pytest

import solar_lib

ROOT = Path(solar_lib.__file__).parent
MAY_IMPORT = {
    "course": {"teaching", "field", "models", "_core"},
    "teaching": {"field", "models", "_core"},
    "field": {"models", "_core"},
    "models": {"_core"},
    "_core": set(),
}


class Package:
    """Source by path, such as "field/year.py", and what each module takes from the others."""

    def __init__(self, sources):
        self.trees, self.homes = {}, {}
        for path, source in sources.items():
            parts = ["solar_lib", *path.removesuffix(".py").split("/")]
            name = ".".join(parts).removesuffix(".__init__")
            self.trees[name], self.homes[name] = ast.parse(source), ".".join(parts[:-1])

    def imports(self, module):
        """(the module imported, the name taken from it or None), for each import."""
        for node in ast.walk(self.trees[module]):
            if isinstance(node, ast.Import):
                yield from ((alias.name, None) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                relative = "." * node.level + (node.module or "")
                source = importlib.util.resolve_name(relative, self.homes[module])
                for alias in node.names:
                    inner = f"{source}.{alias.name}"
                    yield (inner, None) if inner in self.trees else (source, alias.name)

    def uses(self, module):
        return {source for source, _ in self.imports(module)} & self.trees.keys()

    def against_the_flow(self):
        return [
            f"{module} imports {used}"
            for module in self.trees
            for used in self.uses(module)
            if layer(used) not in {layer(module), *MAY_IMPORT[layer(module)]}
        ]

    def circles(self):
        try:
            graphlib.TopologicalSorter({name: self.uses(name) for name in self.trees}).prepare()
        except graphlib.CycleError as error:
            return [" imports ".join(reversed(error.args[1]))]
        return []

    def heavy_models(self):
        """Libraries other than numpy in the models, or in anything that they import."""
        reached = [module for module in self.trees if layer(module) == "models"]
        for module in reached:  # which grows
            reached += self.uses(module) - set(reached)
        allowed = {"solar_lib", "numpy", *sys.stdlib_module_names}
        return [
            f"{module} imports {source}"
            for module in reached
            for source, _ in self.imports(module)
            if source.partition(".")[0] not in allowed
        ]

    def private_uses(self):
        """Underscore names that a module imports, or reaches for though another defines them."""
        own = {module: set(defined(tree)) for module, tree in self.trees.items()}
        anyones = set().union(*own.values()) - {"_replace", "_asdict", "_fields"}  # NamedTuple's
        return [
            f"{module} uses {name}"
            for module, tree in self.trees.items()
            for name in {name for _, name in self.imports(module) if name}
            | (set(reached_for(tree)) & anyones - own[module])
            if name.startswith("_") and not name.endswith("_")  # __x__ and _repr_html_ are hooks
        ]


def layer(module):
    folder = [*module.split("."), ""][1]
    return folder if folder in MAY_IMPORT else "models"


def defined(tree):
    for node in ast.walk(tree):
        match node:
            case ast.FunctionDef(name=name) | ast.ClassDef(name=name):
                yield name
            case ast.Name(id=name, ctx=ast.Store()):
                yield name
            case ast.Attribute(value=ast.Name(id="self"), attr=name, ctx=ast.Store()):
                yield name


def reached_for(tree):
    """Attributes of anything but the object itself, which may inherit them."""
    for node in ast.walk(tree):
        match node:
            case ast.Attribute(value=ast.Name(id="self" | "cls") | ast.Call(ast.Name(id="super"))):
                pass
            case ast.Attribute(attr=name):
                yield name
            case ast.Call(ast.Name(id="getattr"), [_, ast.Constant(value=str(name)), *_]):
                yield name


BREACHES = {
    Package.against_the_flow: {"air.py": "def f():\n from .field import a", "field/a.py": ""},
    Package.circles: {"a.py": "if TYPE_CHECKING:\n from .b import B", "b.py": "from . import a"},
    Package.heavy_models: {"air.py": "from ._core import a", "_core/a.py": "import scipy.special"},
    Package.private_uses: {"a.py": "from . import b\nb._half(1)", "b.py": "def _half(x): ..."},
}


@pytest.fixture(scope="module")
def package():
    paths = ROOT.rglob("*.py")
    return Package({p.relative_to(ROOT).as_posix(): p.read_text(encoding="utf-8") for p in paths})


@pytest.mark.parametrize("rule", BREACHES)
def test_the_package_keeps_the_rule(package, rule):
    found = sorted(rule(package))
    assert not found, "\n".join(found)


@pytest.mark.parametrize("rule", BREACHES)
def test_a_breach_is_found(rule):
    assert len(rule(Package(BREACHES[rule]))) == 1
