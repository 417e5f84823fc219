"""The pipeline runs one way: a package imports only from those below it."""

import ast

from tests.support import ROOT

PACKAGE = ROOT / "calcdoc"
LAYERS = """sheet design catalogue actions codes products analysis plan members load_path parts dossier archive
    publish preview api cli __main__""".split()  # noqa: SIM905


def imports(path):
    """The modules of calcdoc that a file imports, wherever in it, each as a list of names."""
    package = list(path.relative_to(PACKAGE).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (name.name.split(".")[1:] for name in node.names if name.name.startswith("calcdoc."))
        elif isinstance(node, ast.ImportFrom) and (node.level or node.module.startswith("calcdoc")):
            start = package[: len(package) - node.level + 1] if node.level else []
            module = node.module.split(".")[0 if node.level else 1 :] if node.module else []
            yield from ([*start, *module, name.name] for name in node.names if name.name != "__version__")


def sources():
    return [path for path in PACKAGE.rglob("*.py") if path != PACKAGE / "__init__.py"]


def test_no_import_runs_upward():
    upward = [
        f"{path.relative_to(PACKAGE)} imports {'.'.join(module)}"
        for path in sources()
        for module in imports(path)
        if LAYERS.index(module[0]) > LAYERS.index(path.relative_to(PACKAGE).parts[0].removesuffix(".py"))
    ]
    assert upward == []
