"""Which encoding a file's text is in."""

import codecs
import re
from functools import partial
from typing import IO

from patrolcube.errors import InputError
from patrolcube.wording.words import tr

STRAY_BYTES = "patrolcube.stray-bytes"
"""An error handler that reads as Windows-1252 what is not UTF-8, as where exports were joined."""

_CODE_PAGES = ("cp1252", "cp850", "mac_roman", "cp860")  # the commonest first, to win a tie
_CHUNK_BYTES = 2**22
_WORDS_JUDGED = 2000
# A word with a byte above ASCII, and a little of what stands round it.
_ACCENTED_WORD = re.compile(rb"[\x00-\x7f]{0,4}(?:[\x80-\xff][A-Za-z]{0,12})+[\x00-\x7f]?")
_OTHER_SCRIPT = re.compile(rb"[\x80-\xff]{4,}")  # Latin words have no four accents in a row

_SMALL, _CAPITAL = "a-zà-ÿ", "A-ZÀ-Þ"
# Where English, Portuguese and Spanish put each character, and how sure a sign that is.
_SPELLINGS = (
    (3, r"ç(?=[aouãõáâóôú])|ã(?=[oe]|s?\b)|õ(?=e)|(?<=[aeiouAEIOU])ñ(?=[aeiouáéíó])|(?<=[gq])ü"),
    (3, rf"(?<![{_SMALL}])(?:Ç(?=[AOUÃÕÁÚ])|Ã(?=[OE])|Õ(?=E)|(?<=[AEIOU])Ñ(?=[AEIOUÁÉÍÓ]))"),
    (3, r"(?<=\w)’(?=(?:[sStTdm]|ll|re|ve)\b)|(?<=\b[ODdL])’(?=[A-ZÁá])|(?<=s)’(?!\w)"),
    (3, r"(?:(?<=\d)|(?<=\b[Nn]))[ºª°]"),
    (3, r"(?<= )[–—](?= )|(?<=\d)[–\xa0](?=[\dA-Z])|(?<!\w)[“\u2018](?=\w[^\n]*[”’])"),
    (2, rf"(?<![\d{_CAPITAL}][\d{_CAPITAL}])(?<!\d)[áéíóúâêô](?=[{_SMALL}])"),
    (2, rf"(?<=[{_SMALL}])[éíóúêô]\b|(?<=\b[{_CAPITAL}])[éó]\b"),
    (2, rf"(?<![\d{_SMALL}])[ÁÉÍÓÚÂÊÔ](?=[{_CAPITAL}])|(?<!\w)[ÁÉÍÓÚÂ](?=[{_SMALL}])"),
    (2, rf"(?<=[{_CAPITAL}])[ÁÉÍÓÚÃÊÔ]\b|(?<!\w)[“\u2018¿¡«](?=\w)|(?<=[\w.!?])[”»](?!\w)"),
    (2, rf"(?<=[{_SMALL}.])[\xa0–—](?=[\d{_CAPITAL}])"),
    (1, rf"(?<=[{_SMALL}])[áàèëïöäüß](?![{_CAPITAL}])|(?<!\w)[éàÉÀ](?!\w)"),
    (1, r"[\xa0–—’…°½¼¾€£§•·®©™²³×\xb4]"),
)
_SPELLING = re.compile("|".join(f"({pattern})" for _, pattern in _SPELLINGS) + r"|[^\x00-\x7f]")
_MISSPELT = -2


def _read_as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    stray = error.object[error.start : error.end]
    return stray.decode("cp1252", "replace") if error.encoding == "utf-8" else "\ufffd", error.end


codecs.register_error(STRAY_BYTES, _read_as_windows)


def require_encoding(name: str) -> str:
    """Python's name for an encoding that the user has named."""
    try:
        found = codecs.lookup({"ansi": "cp1252"}.get(name.strip().lower(), name)).name
        usable = "a,1\n".encode(found).decode(found, "replace") == "a,1\n"
    except (LookupError, ValueError):
        usable = False
    if not usable or found in ("punycode", "unicode-escape", "raw-unicode-escape"):
        raise InputError(
            tr(
                "“{name}” is not a text encoding. Use one such as utf-8, windows-1252, cp850 "
                "or mac-roman.",
                name=name,
            )
        )
    return "utf-8-sig" if found == "utf-8" else found


def guess_encoding(data: bytes) -> str:
    """The likeliest encoding of a text, or of its beginning, as a name that `decode` takes."""
    if wide := _wide_encoding(data):
        return wide
    if _is_mostly_utf8(data):
        return "utf-8-sig"
    words = dict.fromkeys(_ACCENTED_WORD.findall(data[:_CHUNK_BYTES]) or [data[-200:]])
    sample = b"\n".join(list(words)[:_WORDS_JUDGED])
    if 2 * len(_OTHER_SCRIPT.findall(sample)) > len(words) and (other := _other_script(data)):
        return other
    return max(_CODE_PAGES, key=partial(_plausibility, sample))


def guess_file_encoding(file: IO[bytes], *, declared: str | None = None) -> str:
    """Reads on to the first accent, which may be on the last line of a long log.

    What a page has `declared` settles only which code page it is, as many claim UTF-8 wrongly.
    """
    if wide := _wide_encoding(file.read(200)):
        return wide
    file.seek(0)
    while chunk := file.read(_CHUNK_BYTES) + file.readline(2**16):
        if not chunk.isascii():
            guess = guess_encoding(chunk)
            return guess if guess == "utf-8-sig" else _code_page(declared) or guess
    return "utf-8-sig"


def encoding_notes(file_name: str, guess: str) -> tuple[str, ...]:
    """A warning if the encoding that was guessed is an uncommon one."""
    if guess == "cp1252" or guess.startswith("utf"):
        return ()
    note = tr(
        "The text of “{file}” was read as {encoding}. If accents look wrong, save it as UTF-8.",
        file=file_name,
        encoding=guess,
    )
    return (note,)


def _code_page(declared: str | None) -> str | None:
    try:
        name = require_encoding(declared or "")
    except InputError:
        return None
    if name in ("ascii", "iso8859-1"):  # which mean Windows-1252, as they do to a browser
        return "cp1252"
    return None if name.startswith("utf") else name


def _wide_encoding(data: bytes) -> str | None:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    head = data[:200]
    if 4 * head.count(0) > len(head):  # unmarked UTF-16: a Latin letter's high byte is zero
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return None


def _is_mostly_utf8(data: bytes) -> bool:
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(data, final=len(data) < 2**10)
    wrong = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) >= 2 * wrong


def _other_script(data: bytes) -> str | None:
    """Charset-normalizer knows many scripts, but often mistakes a short table in Latin letters."""
    from charset_normalizer import from_bytes

    lines = [line for line in data[:_CHUNK_BYTES].splitlines() if not line.isascii()]
    best = from_bytes(b"\n".join(lines[:_WORDS_JUDGED])).best()
    return best.encoding if best and not best.encoding.startswith("utf") else None


def _plausibility(sample: bytes, code_page: str) -> int:
    found = _SPELLING.finditer(sample.decode(code_page, "replace"))
    return sum(_SPELLINGS[m.lastindex - 1][0] if m.lastindex else _MISSPELT for m in found)
