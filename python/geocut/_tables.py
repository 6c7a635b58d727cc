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
    """Namibia's NA stays text, a code or a long id keeps its digits, and whole numbers stay whole beside gaps."""
    code = r"0\d|\+\d|\d{16,}$|\d+[eE]\d+$"

    def read(types: object) -> Any:
        return pandas().read_csv(io.BytesIO(text), dtype=types, keep_default_na=False, na_values=[""],
                                 float_precision="round_trip", low_memory=False, skip_blank_lines=False)
    frame = read({title: str for title, cells in read(str).items() if cells.dropna().str.match(code).any()})
    for title, cells in frame.items():
        if cells.dtype.kind == "f" and cells.hasnans and ((cells.dropna() % 1 == 0) & (cells.abs().max() < 1e15)).all():
            frame[title] = cells.astype("Int64")
    return frame


def masts_on_frame(masts: Any, given: Any, sites: Any) -> Any:
    """Masts from a table of their own. They keep the index and the columns of their sites."""
    rows = masts["mast"].astype(int)
    masts.index = sites.index[rows] if sites is not None else rows.array
    is_geometric = is_a(given, "geopandas", "GeoDataFrame")
    position = masts.iloc[:, :2]
    if is_geometric:
        masts = masts.iloc[:, 2:]
    own = [] if sites is None else [title for title in sites.columns if title in masts.columns[:-4]]
    masts = masts.assign(**{title: sites[title].iloc[rows].array for title in own if title not in given.columns})
    masts = masts.dropna(axis="columns", how="all")
    if not is_geometric:
        return masts
    geopandas = importlib.import_module("geopandas")
    points = geopandas.points_from_xy(position.iloc[:, 0], position.iloc[:, 1], crs=given.crs)
    return geopandas.GeoDataFrame(masts.assign(**{given.geometry.name: points}), geometry=given.geometry.name)


def on_frame(answer: Any, given: Any, sites: Any = None) -> Any:
    """Puts the answer's columns on the caller's own rows, which keep their index, types and geometry."""
    geopandas = importlib.import_module("geopandas") if is_a(given, "geopandas", "GeoDataFrame") else None
    if answer.columns[0] == "WKT" and answer.columns[1] in ("polygon", "rectangle", "island"):
        if not geopandas:
            return answer
        shapes = geopandas.GeoSeries.from_wkt(answer.pop("WKT"))
        return geopandas.GeoDataFrame(answer, geometry=shapes, crs=given.crs)
    # A geometry comes back as two columns.
    added = answer.iloc[:, len(given.columns) + bool(geopandas):]
    if "channel" in added:
        added = added.iloc[:, -4:]
    rows = added["row"] if "row" in added else answer.index.to_series()
    own = given.iloc[rows.dropna().astype(int)]
    own = own.rename(columns=lambda title: f"input_{title}" if str(title).lower() in added else title)
    own = own.assign(**{title: cells[rows.notna()].array for title, cells in added.items()})
    if rows.notna().all():
        return own
    masts = masts_on_frame(answer[rows.isna()].copy(), given, sites)
    columns = [*own.columns[:-4], *(title for title in masts.columns if title not in own.columns), *own.columns[-4:]]
    # A column with gaps keeps its whole numbers only in a type that allows for gaps.
    for part, other in ((own, masts), (masts, own)):
        for title in part.columns.difference(other.columns):
            if part[title].dtype.kind in "iub":
                part[title] = part[title].convert_dtypes()
    return pandas().concat([own, masts])[columns]
