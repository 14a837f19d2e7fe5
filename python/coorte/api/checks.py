"""Check a user's arrays, which the kernels take on trust."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coorte.errors import CoorteError
from coorte.kernels.arrays import Floats

Shape = Mapping[str, int | None]  # The length of each axis; None is any.


class ArgumentError(CoorteError, ValueError):
    """An array of the wrong shape, or with an impossible value."""


def numbers(
    name: str, values: ArrayLike, shape: Shape | None, low: float = 0, high: float = np.inf, hint: str = ""
) -> Floats:
    """A copy as floats, all finite and between the inclusive bounds, and of the shape if one is given."""
    try:
        array = np.ma.filled(np.ma.array(values, dtype=np.float64, copy=True), np.nan)
    except (TypeError, ValueError) as error:
        raise ArgumentError(f"{name} must be a rectangular array of numbers: {error}") from None
    if not array.size:
        raise ArgumentError(f"{name} is empty")
    refuse(name, array, ~np.isfinite(array), "must be a finite number")
    bounds = f"at least {low:g}" if high == np.inf else f"between {low:g} and {high:g}"
    refuse(name, array, (array < low) | (array > high), f"must be {bounds}" + (f" ({hint})" if hint else ""))
    if shape is not None:
        check_shape(name, array, shape)
    return np.asarray(array)


def refuse(name: str, array: Floats, is_wrong: NDArray[np.bool_], rule: str) -> None:
    if is_wrong.any():
        index = tuple(int(position) for position in np.argwhere(is_wrong)[0])
        raise ArgumentError(f"{name}{list(index) if index else ''} is {array[index]:g}, but {rule}")


def check_shape(name: str, array: Floats, axes: Shape) -> None:
    sizes = zip(axes.values(), array.shape, strict=False)
    if array.ndim != len(axes) or any(size not in (None, own) for size, own in sizes):
        wanted = ", ".join(axis if size is None else f"{axis}={size}" for axis, size in axes.items())
        raise ArgumentError(f"{name} has shape {array.shape}, but must be ({wanted})")
