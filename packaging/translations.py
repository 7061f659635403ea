"""Brings the translation files up to date with the source, and compiles them.

Run it after changing any text. New texts are left unfinished, for Qt Linguist or a text editor.
"""

import ast
import subprocess
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

import PySide6

PACKAGE = Path(__file__).parents[1] / "patrolcube"
FOLDER = PACKAGE / "resources" / "translations"
LANGUAGES = ("pt_BR", "es")
_TEMPLATES_TAKEN = {"tr": 1, "tr_count": 2, "Text": 1}


def main() -> None:
    texts = source_texts()
    for language in LANGUAGES:
        known = read_translations(language)
        write_translations(language, {text: known.get(text, "") for text in texts})
        print(
            f"{language}: {sum(not known.get(text) for text in texts)} of {len(texts)} unfinished"
        )


def source_texts() -> list[str]:
    """Qt's own lupdate would miss the two templates of `tr_count`."""

    return sorted({text for path in PACKAGE.rglob("*.py") for text in _templates(path)})


def read_translations(language: str) -> dict[str, str]:
    messages = ElementTree.parse(FOLDER / f"{language}.ts").iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write_translations(language: str, translations: Mapping[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language)
    root.append(ElementTree.Comment(" Model-translated. "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "PatrolCube"
    for text, translation in translations.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translation else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translation
    ElementTree.indent(root)
    path = FOLDER / f"{language}.ts"
    ElementTree.ElementTree(root).write(path, encoding="utf-8", xml_declaration=True)
    subprocess.run([Path(PySide6.__file__).with_name("lrelease"), "-silent", path], check=True)


def _templates(path: Path) -> Iterator[str]:
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            for template in node.args[: _TEMPLATES_TAKEN.get(node.func.id, 0)]:
                if isinstance(template, ast.Constant):
                    yield str(template.value)
                elif path.name != "words.py":
                    raise ValueError(f"{path}:{node.lineno}: the template must be a literal")


if __name__ == "__main__":
    main()
