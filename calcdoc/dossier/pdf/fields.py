"""Adds the cover's signature fields to a PDF, and checks it for what PDF/A-1 forbids."""

from __future__ import annotations

from typing import Any

from ...design.faults import CalcdocError

ROLES = ("prepared", "checked", "approved")


def add_signature_fields(document: Any, pdf: Any) -> None:
    """Make the cover's boxes real, empty signature fields, which any signing program can fill."""
    import pydyf

    fields = []
    for page, number in zip(document.pages, pdf.pages["Kids"][::3], strict=True):
        for role in (role for role in ROLES if f"signature-{role}" in page.anchors):
            left, top, right, bottom = (0.75 * edge for edge in page.anchors[f"signature-{role}"])
            size = pydyf.Array([0, 0, right - left, bottom - top])
            blank = pydyf.Stream(
                [], {"Type": "/XObject", "Subtype": "/Form", "BBox": size, "Resources": pydyf.Dictionary()}
            )
            pdf.add_object(blank)
            height, holder = 0.75 * page.height, pdf.objects[number]
            field = pydyf.Dictionary({"Type": "/Annot", "Subtype": "/Widget", "FT": "/Sig", "F": 4})
            field["T"], field["P"] = pydyf.String(role), holder.reference
            field["Rect"] = pydyf.Array([left, height - bottom, right, height - top])
            field["AP"] = pydyf.Dictionary({"N": blank.reference})
            pdf.add_object(field)
            holder.setdefault("Annots", pydyf.Array()).append(field.reference)
            fields.append(field.reference)
    form = pydyf.Dictionary({"Fields": pydyf.Array(fields)})
    pdf.add_object(form)
    pdf.catalog["AcroForm"] = form.reference


def refuse_transparency(pdf: Any) -> None:
    for one in pdf.objects:
        entries = getattr(one, "extra", one)
        states = entries.get("ExtGState", {}) if isinstance(entries, dict) else {}
        opacities = [state.get(key, 1) for state in getattr(states, "values", tuple)() for key in ("ca", "CA")]
        if isinstance(entries, dict) and ("SMask" in entries or "Group" in entries or min(opacities, default=1) < 1):
            raise CalcdocError("an SVG image has transparency, which PDF/A-1 forbids; use --pdfa 2u, or a PNG image")
