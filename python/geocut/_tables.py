"""The engine's CSV tables as frames."""
import importlib
import io
from typing import Any

from ._inputs import is_a


def pandas() -> Any:
    try:
        return importlib.import_module("pandas")
    except ImportError:
        raise ImportError("a table needs pandas, which is not installed; Debian's package is python3-pandas") from None


def frame_of(text: bytes) -> Any:
    """Namibia's NA stays text, a postal code keeps its zero, and whole numbers stay whole beside gaps."""
    def read(types: object) -> Any:
        return pandas().read_csv(io.BytesIO(text), dtype=types, keep_default_na=False, na_values=[""],
                                 float_precision="round_trip", low_memory=False, skip_blank_lines=False)
    frame = read({title: str for title, cells in read(str).items() if cells.dropna().str.match(r"0\d").any()})
    for title, cells in frame.items():
        if cells.dtype.kind == "f" and cells.hasnans and ((cells.dropna() % 1 == 0) & (cells.abs().max() < 1e15)).all():
            frame[title] = cells.astype("Int64")
    return frame


def on_frame(answer: Any, given: Any) -> Any:
    """Puts the answer's columns on the caller's own rows, which keep their index, types and geometry."""
    geopandas = importlib.import_module("geopandas") if is_a(given, "geopandas", "GeoDataFrame") else None
    if answer.columns[0] == "WKT" and answer.columns[1] in ("polygon", "rectangle", "island"):
        if not geopandas:
            return answer
        shapes = geopandas.GeoSeries.from_wkt(answer.pop("WKT"))
        return geopandas.GeoDataFrame(answer, geometry=shapes, crs=given.crs)
    # A geometry comes back as two columns.
    added = answer.iloc[:, len(given.columns) + bool(geopandas):]
    rows = added["row"] if "row" in added else answer.index.to_series()
    own = given.iloc[rows.dropna().astype(int)]
    own = own.rename(columns=lambda title: f"input_{title}" if str(title).lower() in added else title)
    own = own.assign(**{title: cells[rows.notna()].array for title, cells in added.items()})
    # Masts from a table of their own follow the input's rows.
    more = answer[rows.isna()]
    if more.empty:
        return own
    if geopandas:
        points = geopandas.points_from_xy(more.iloc[:, 0], more.iloc[:, 1], crs=given.crs)
        more = geopandas.GeoDataFrame(more.iloc[:, 2:].assign(**{given.geometry.name: points}),
                                      geometry=given.geometry.name)
    return pandas().concat([own, more], ignore_index=True)
