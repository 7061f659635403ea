"""Writes a small XLSB workbook, record by record, as no library does."""

import struct
from zipfile import ZipFile

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
ELAPSED_HOURS = 46  # the built-in format [h]:mm:ss


def seven_bits(number):
    low, high = number & 0x7F, number >> 7
    return bytes([low | 0x80]) + seven_bits(high) if high else bytes([low])


def record(kind, body=b""):
    return seven_bits(kind) + seven_bits(len(body)) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def worksheet(rows, lengths_in):
    cells = b""
    for number, row in enumerate(rows):
        cells += record(0, struct.pack("<I13x", number))
        for column, value in enumerate(row):
            place = struct.pack("<II", column, column == lengths_in)
            is_text = isinstance(value, str)
            cells += record(
                5 + is_text, place + (wide(value) if is_text else struct.pack("<d", value))
            )
    size = record(148, struct.pack("<4I", 0, len(rows) - 1, 0, len(rows[0]) - 1))
    return record(129) + size + record(145) + cells + record(146) + record(130)


def write_xlsb(path, rows, very_hidden_rows, *, from_1904, lengths_in):
    """`lengths_in` is the column that is formatted as a length of time."""
    settings = record(131) + record(153, struct.pack("<II", 0x20 | from_1904, 0) + wide(""))
    settings, links = settings + record(143), ""
    formats = b"".join(record(47, struct.pack("<HH12x", 0, f)) for f in (0, ELAPSED_HOURS))
    with ZipFile(path, "w") as book:
        for n, (table, state) in enumerate([(rows, 0), (very_hidden_rows, 2)], 1):
            part = f"worksheets/sheet{n}.bin"
            settings += record(156, struct.pack("<II", state, n) + wide(f"rId{n}") + wide(f"S{n}"))
            links += f'<Relationship Id="rId{n}" Type="{RELATIONS}/worksheet" Target="{part}"/>'
            book.writestr(f"xl/{part}", worksheet(table, lengths_in))
        book.writestr(
            "xl/workbook.bin", settings + record(144) + record(157, bytes(26)) + record(132)
        )
        book.writestr("xl/_rels/workbook.bin.rels", f"<Relationships>{links}</Relationships>")
        book.writestr("[Content_Types].xml", "<Types/>")
        book.writestr("xl/styles.bin", record(617, struct.pack("<I", 2)) + formats)
