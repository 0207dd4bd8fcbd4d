"""A digest of a function with what it uses. If that changes, a resume repeats a few runs to see whether the costs have."""
import functools
import hashlib
from types import CodeType, FunctionType, MethodType
from typing import Any

from ._space import Parameter


def fingerprint(function: Any, *data: Any) -> str:
    digest = hashlib.sha256()
    seen: dict[int, Any] = {}
    scopes: set[int] = set()

    def add(item: Any, with_lists: bool = False) -> None:
        """The lists and dicts of a function are often its logs and caches, so they do not count."""
        if isinstance(item, (str, bytes, int, float, type(None))):
            digest.update(repr(item).encode(errors="replace"))
        elif id(item) not in seen:
            seen[id(item)] = item
            for part in parts(item, with_lists):
                add(part, with_lists and not callable(item))

    def parts(item: Any, with_lists: bool) -> list[Any]:
        if isinstance(item, tuple) or (with_lists and isinstance(item, list)):
            return list(item)
        if with_lists and isinstance(item, (dict, Parameter)):
            return list(item.values()) if isinstance(item, dict) else [item.values]
        if isinstance(item, CodeType):
            return [item.co_code, item.co_names, item.co_consts]
        if isinstance(item, FunctionType):
            return [item.__code__, item.__defaults__, *used(item)]
        if isinstance(item, functools.partial):
            return [item.func, item.args, *item.keywords.values()]
        if isinstance(item, MethodType):
            return [item.__func__, *getattr(item.__self__, "__dict__", {}).values()]
        if hasattr(type(item), "__array__"):
            array = item.__array__() if hasattr(item, "to_numpy") or hasattr(item, "tobytes") else None
            return [] if array is None or array.dtype.hasobject else [hashlib.sha256(array.tobytes()).digest()]
        return [item.__call__] if isinstance(getattr(type(item), "__call__", None), FunctionType) else []

    def used(own: FunctionType) -> list[Any]:
        """Its closure and, unless it is a library's, the globals that it names."""
        cells = []
        for cell in own.__closure__ or ():
            try:
                cells.append(cell.cell_contents)
            except ValueError:
                continue
        if "site-packages" not in own.__code__.co_filename and len(scopes) < 2:
            scopes.add(id(own.__globals__))
        return cells + [own.__globals__.get(name) for name in names(own.__code__) if id(own.__globals__) in scopes]

    add(function)
    add(list(data), with_lists=True)
    return digest.hexdigest()[:16]


def names(code: CodeType) -> list[str]:
    return [*code.co_names, *(name for inner in code.co_consts if isinstance(inner, CodeType) for name in names(inner))]
