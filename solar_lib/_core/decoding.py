"""The bytes of a user's file, and the text that they spell."""

import codecs
import re
from pathlib import Path

SAVE_AGAIN = "Save it as 'CSV UTF-8' or as .xlsx."

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What other code pages, or UTF-8 mixed in, look like when read as Windows-1252.
_NOT_WESTERN = re.compile(r"([¡-ÿ])(?!\1)[¡-ÿ]{3}|[a-z][ŽŠŸ‚ƒ„†‡ˆ‰]|[ÂÃ][\xa0-¿]")


def read_bytes(path: Path, max_bytes: int) -> bytes:
    """The content of a user's file. A ValueError says what is wrong, without naming the file."""
    if not path.is_file():
        raise ValueError(f"there is no such file in {path.parent.resolve()}.")
    try:
        size = path.stat().st_size
        if size > max_bytes:
            raise ValueError(f"it has {size / 1e6:.3g} MB; the limit is {max_bytes / 1e6:g} MB.")
        data = path.read_bytes()
    except OSError as error:
        raise ValueError(f"it cannot be opened ({error.strerror}). Is it in use?") from None
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError(f"it is an old .xls or a password-protected workbook. {SAVE_AGAIN}")
    return data


def decode(data: bytes, encoding: str | None) -> tuple[str, tuple[str, ...]]:
    """The text, and a note if its encoding was assumed."""
    encoding = encoding or marked_encoding(data)
    notes: tuple[str, ...] = ()
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise ValueError(f"{encoding!r} is not the name of an encoding.") from None
    except UnicodeDecodeError as error:
        if encoding:
            raise ValueError(f"byte {error.start} is not valid {encoding}. {SAVE_AGAIN}") from None
        text = data.decode("cp1252", errors="replace")
        if "\ufffd" in text or _NOT_WESTERN.search(text):
            raise ValueError(
                f"its encoding is neither Unicode nor Western European Windows. {SAVE_AGAIN}"
            ) from None
        notes = ("Read as Windows-1252. If letters look wrong, save the file as 'CSV UTF-8'.",)
    if "\0" in text:
        raise ValueError(f"it is not a text file. {SAVE_AGAIN}")
    return text.lstrip("\ufeff").rstrip("\x1a"), notes


def marked_encoding(data: bytes) -> str | None:
    """The Unicode encoding that the bytes themselves show, if any."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero byte beside every Latin letter and digit.
    start = data[:4096]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if abs(even - odd) > len(start) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None
