"""What makes the file PDF/A-3b: its metadata, its colour profile and its embedded files."""

import datetime
import io
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path, PurePosixPath
from typing import cast

from markupsafe import Markup
from pikepdf import Array, Dictionary, Name, Object, Pdf, Stream, String

from calcdocs import moved
from calcdocs.report.pdf.pieces import EmbeddedFile
from calcdocs.version import __version__

_MEDIA_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html",
    ".jpeg": "image/jpeg",
    ".jpg": "image/jpeg",
    ".json": "application/json",
    ".md": "text/markdown",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".toml": "application/toml",
    ".txt": "text/plain",
}
_XMP = Markup("""<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:pdf="http://ns.adobe.com/pdf/1.3/" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{title}</rdf:li></rdf:Alt></dc:title>
<pdf:Producer>{producer}</pdf:Producer>{claim}
</rdf:Description></rdf:RDF></x:xmpmeta>
<?xpacket end="w"?>""")
_CLAIM = Markup("<pdfaid:part>3</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>")


def describe(pdf: Pdf, title: str, *, archival: bool) -> None:
    producer = f"calcdocs {__version__}"
    packet = _XMP.format(title=title, producer=producer, claim=_CLAIM if archival else "")
    pdf.Root.Metadata = Stream(pdf, packet.encode(), Type=Name.Metadata, Subtype=Name.XML)
    pdf.trailer.Info = pdf.make_indirect(Dictionary(Title=title, Producer=producer))
    pdf.Root.Lang = String("en")
    pdf.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)
    intent = Dictionary(
        Type=Name.OutputIntent,
        S=Name.GTS_PDFA1,
        OutputConditionIdentifier="sRGB IEC61966-2.1",
        DestOutputProfile=Stream(pdf, _srgb_profile(), N=3),
    )
    pdf.Root.OutputIntents = Array([intent])


def embed(pdf: Pdf, files: Iterable[EmbeddedFile], date: datetime.date | None) -> None:
    names, associated = [], []
    dated = f"/ModDate(D:{date.isoformat().replace('-', '')}000000Z)" if date else ""
    by_key = {bytes(String(file.name)): file for file in files}
    for _, file in sorted(by_key.items()):
        media_type = _MEDIA_TYPES.get(PurePosixPath(file.name).suffix.lower(), "application/octet-stream")
        # Parsing is several times faster than pikepdf's constructors and attributes.
        entries = f"/Subtype/{media_type.replace('/', '#2f')}/Params<</Size {file.size}{dated}>>"
        stream = Stream(pdf, file.deflated)
        parsed = Object.parse(f"<</Type/EmbeddedFile/Filter/FlateDecode{entries}>>".encode())
        stream.stream_dict = cast(Dictionary, parsed)
        entry = Object.parse(f"<</Type/Filespec/AFRelationship/{file.relationship}/EF<<>>>>".encode())
        entry["/F"] = entry["/UF"] = name = String(file.name)
        entry["/EF"]["/F"] = entry["/EF"]["/UF"] = stream
        associated.append(specification := pdf.make_indirect(entry))
        names += [name, specification]
    pdf.Root.Names = Dictionary(EmbeddedFiles=Dictionary(Names=names))
    pdf.Root.AF = associated


def make_archival(pdf: Pdf) -> bool:
    """Turns off the smoothing of images, which PDF/A forbids. False if one is CMYK, which it also does."""
    images = [one for one in pdf.objects if isinstance(one, Stream) and one.get("/Subtype") == Name.Image]
    for image in images:
        image.Interpolate = False
    return not any(image.get("/ColorSpace") == Name.DeviceCMYK for image in images)


def with_archival_images(data: bytes) -> tuple[bytes, bool]:
    """`make_archival`, for a saved file."""
    with Pdf.open(io.BytesIO(data)) as pdf:
        conforms = make_archival(pdf)
        pdf.save(saved := io.BytesIO(), deterministic_id=True)
    return saved.getvalue(), conforms


def _srgb_profile() -> bytes:
    """WeasyPrint's copy, found without importing it."""
    spec = find_spec("weasyprint")
    assert spec and spec.origin
    return (Path(spec.origin).parent / "pdf" / "sRGB2014.icc").read_bytes()


moved.keep_old_names(__name__)
