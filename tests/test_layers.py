import ast

from tests.support import ROOT

LAYERS = ["sheet", "design", "catalogue", "actions", "parts", "dossier", "archive"]


def test_a_package_imports_only_from_those_below_it():
    for level, layer in enumerate(LAYERS):
        for path in (ROOT / "calcdoc" / layer).rglob("*.py"):
            depth = len(path.relative_to(ROOT / "calcdoc").parts)
            for node in ast.walk(ast.parse(path.read_text("utf-8"))):
                if isinstance(node, ast.ImportFrom) and node.level == depth and node.module:
                    assert node.module.split(".")[0] in LAYERS[:level], path
