"""Making a student's text and outputs safe to show in the formgrader, which does not do so."""

import re
from typing import Any

from nbformat import NotebookNode, from_dict

from .typesetting import mathml

_PICTURE_TYPES = ("image/png", "image/jpeg", "image/gif", "image/webp")
_BASE64 = re.compile(r"[A-Za-z0-9+/=\s]+")
# Editors paste a picture as an attachment, or as base 64 in Markdown or in a tag.
_PASTED = re.compile(
    r"!\[[^\]\n]{0,200}\]\(<?(?:attachment|data):[^)]*+\)"
    r"|<img\b[^<>]{0,200}?(?:attachment|data):[^<>]*+>"
    r"|data:image/[\w.+-]{1,20};base64,[A-Za-z0-9+/=]+"
)
_INLINE = re.compile(r"data:(image/\w+);base64,([A-Za-z0-9+/=\n]+)")
# A space ends a tag or a link, and changes nothing in a formula such as $a<b$ or $[a](b)$.
_ACTIVE = re.compile(r"<(?=[A-Za-z/!?])|\](?=[(:])|\\(?=href|style|require|mmlToken)")


def pictures(attachments: Any) -> dict[str, dict[str, str]]:
    """Those of a cell's attachments that are plain pictures."""
    items = attachments.items() if isinstance(attachments, dict) else ()
    return {name: found for name, bundle in items if (found := _picture(bundle))}


def _picture(bundle: Any) -> dict[str, str]:
    for kind in _PICTURE_TYPES if isinstance(bundle, dict) else ():
        data = bundle.get(kind)
        data = "".join(map(str, data)) if isinstance(data, list) else data
        if isinstance(data, str) and _BASE64.fullmatch(data):
            return {kind: data}
    return {}


def inert(text: str) -> str:
    r"""Markdown with its HTML and links turned to text.

    >>> inert("<script>x</script> [a](javascript:b)")
    '< script>x< /script> [a] (javascript:b)'
    """
    return _ACTIVE.sub(r"\g<0> ", text)


def lift_pictures(text: str) -> tuple[str, list[dict[str, str]]]:
    """The text without its pasted pictures, and those of them that stood in it as base 64.

    >>> lift_pictures("See ![a](data:image/png;base64,AAAA) and ![b](attachment:b.png).")
    ('See  and .', [{'image/png': 'AAAA'}])
    """
    inline = (_INLINE.search(pasted) for pasted in _PASTED.findall(text))
    found = [_picture({match[1]: match[2]}) for match in inline if match]
    return _PASTED.sub("", text), list(filter(None, found))


def disarm_markdown(node: NotebookNode) -> None:
    """Pasted pictures, such as a photographed sketch, are kept and shown under the text."""
    text, inline = lift_pictures(node.source)
    found = [*node.get("attachments", {}).values(), *inline]
    kept = {f"{node.id}-{number}": picture for number, picture in enumerate(found)}
    node.source = inert(text) + "".join(f"\n\n![picture](attachment:{name})" for name in kept)
    node.attachments = from_dict(kept)


def disarm_outputs(node: NotebookNode) -> None:
    for output in node.outputs:
        if "data" in output:
            data = output.data
            texts = {"text/plain": inert(data.get("text/plain", ""))}
            if latex := data.get("text/latex"):
                texts["text/html"] = mathml(latex.strip().strip("$"))
            output.data, output.metadata = _picture(data) or texts, {}
