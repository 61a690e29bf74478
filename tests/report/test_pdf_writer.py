"""What the writer saves is read back by two other libraries."""

import io
from decimal import Decimal

import pikepdf
import pypdf
import pytest
from pikepdf import Dictionary, Name, Pdf, Stream

from calcdocs.report.pdf.navigation import SIGNATURE_FIELD, Navigator, is_our_annotation
from calcdocs.report.pdf.writer import Writer
from calcdocs.report.sheets.block import Link

TITLES = ["(a) \\ b\r", "Träger — 梁 😀", ") /Parent 1 0 R ("]
SHEETS = 250  # more than one pack holds


def new_file():
    pdf = Pdf.new()
    pdf.trailer.Info = pdf.make_indirect(Dictionary(Title="Test"))
    return pdf


def navigate(navigator):
    navigator.link(0, Link("jump", "end", 10, 20, 30, 40), (SHEETS - 1, 112))
    navigator.link(0, Link("web", "https://example.org/a (b)", 10, 50, 30, 60), None)
    navigator.signature_field(1, (100, 100, 200, 150))
    navigator.bookmarks([(1, TITLES[0], 0, 0), (2, TITLES[1], 1, 0), (1, TITLES[2], 2, 0)])


def written():
    pdf = new_file()
    writer, parent = Writer(pdf), pdf.Root.Pages.objgen[0]
    navigate(navigator := Navigator(writer, writer.reserve(SHEETS), 792))
    for at, number in enumerate(navigator.pages):
        own = f"/Parent {parent} 0 R/MediaBox[0 0 612 792]/Resources<<>>{navigator.page_entries(at)}"
        writer.put(number, f"<</Type/Page{own}>>")
    kids = " ".join(f"{number} 0 R" for number in navigator.pages)
    writer.put(parent, f"<</Type/Pages/Count {SHEETS}/Kids[{kids}]>>")
    return writer.saved()


def written_as_in_the_first_release():
    from calcdocs.report.pdf.navigation import Navigation

    pdf = new_file()
    navigate(Navigation(pdf, [pdf.add_blank_page().obj for _ in range(SHEETS)], 792))
    pdf.save(saved := io.BytesIO())
    return saved.getvalue()


@pytest.mark.parametrize("make", [written, written_as_in_the_first_release])
def test_links_bookmarks_and_the_signature_field(make):
    reader = pypdf.PdfReader(io.BytesIO(saved := make()), strict=True)
    first, (inner,), last = reader.outline
    assert [(one.title, reader.get_destination_page_number(one)) for one in (first, inner, last)] == [
        (title, at) for at, title in enumerate(TITLES)
    ]
    assert list(reader.get_fields()) == [SIGNATURE_FIELD]
    with pikepdf.open(io.BytesIO(saved), attempt_recovery=False) as pdf:
        (jump, web), (seal,) = (page.Annots for page in pdf.pages[:2])
        assert (list(jump.Rect), jump.Dest[3]) == ([10, 752, 30, 772], 692)
        assert jump.Dest[0].objgen == pdf.pages[-1].obj.objgen
        assert web.A.URI == "https://example.org/a%20(b)"
        assert all(map(is_our_annotation, (jump, web, seal)))
        assert (len(pdf.pages), pdf.get_warnings()) == (SHEETS, [])


def test_every_kind_of_object_in_the_file_is_kept():
    pdf, data = new_file(), bytes(range(256)) + b"\nendstream\n"
    scalars = [pikepdf.Object.parse(b"[%b]" % text) for text in (b"7", b"0.125", b"true")]
    pdf.Root.Scalars = [pdf.make_indirect(one[0]) for one in scalars]
    pdf.Root.Text = pdf.make_indirect(pikepdf.String(data))
    pdf.Root.Plain = Stream(pdf, data, Own=Dictionary(Name=Name("/a b")))
    pdf.Root.Coded = Stream(pdf, b"4142>", Filter=Name.ASCIIHexDecode)
    pdf.Root.Metadata = Stream(pdf, b"<in the clear/>", Type=Name.Metadata)
    saved = Writer(pdf).saved()
    with pikepdf.open(io.BytesIO(saved), attempt_recovery=False) as read:
        root = read.Root
        assert list(root.Scalars) == [7, Decimal("0.125"), True]
        assert (bytes(root.Text), root.Plain.read_bytes(), root.Coded.read_bytes()) == (data, data, b"AB")
        assert (root.Plain.Filter, root.Plain.Own.Name) == (Name.FlateDecode, Name("/a b"))
        assert (read.docinfo.Title, read.get_warnings()) == ("Test", [])
    assert b"<in the clear/>" in saved
