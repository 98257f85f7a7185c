"""Tables for a notebook, in which the user's text stays text."""

import re
from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

MOST_ROWS = 30


class Html(str):
    """Markup that this package wrote, which is not escaped again."""


def cell(value: Any) -> str:
    if isinstance(value, Html):
        return value
    if value is None:
        return ""
    if isinstance(value, float):
        return f"{value:,.0f}" if 1000 <= abs(value) < 1e15 else f"{value:.3g}"
    text = escape(f"{value:,}" if type(value) is int else str(value))
    # Notebooks typeset what stands between dollar signs or after a backslash. A span prevents it.
    return re.sub(r"[$\\]", r"<span>\g<0></span>", text)


def table(caption: str, rows: Sequence[Mapping[str, Any]], total: int) -> str:
    """`rows` are the first of `total`."""
    markup = f"<p>{cell(caption)}</p>" if caption else ""
    if not rows:
        return markup
    titles = dict.fromkeys(title for row in rows for title in row)
    head = "".join(f"<th>{cell(title)}</th>" for title in titles)
    body = ""
    for row in rows:
        cells = "".join(f"<td>{cell(row.get(title))}</td>" for title in titles)
        body += f"<tr>{cells}</tr>"
    markup += f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    if total > len(rows):
        shown = f"The first {len(rows)} of {total:,} rows."
        markup += f"<p>{shown} <code>to_pandas()</code> has them all.</p>"
    return markup
