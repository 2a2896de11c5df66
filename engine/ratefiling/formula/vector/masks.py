"""A yes or no for each case, held as one bool where every case has the same."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Mask = bool | np.bool_ | NDArray[np.bool_]


def both(first: Mask, second: Mask) -> Mask:
    if not isinstance(first, np.ndarray):
        return second if first else False
    if not isinstance(second, np.ndarray):
        return first if second else False
    return first & second


def either(first: Mask, second: Mask) -> Mask:
    if not isinstance(first, np.ndarray):
        return True if first else second
    if not isinstance(second, np.ndarray):
        return True if second else first
    return first | second


def negate(mask: Mask) -> Mask:
    return ~mask if isinstance(mask, np.ndarray) else not mask


def unless(mask: Mask, excepted: Mask) -> Mask:
    return False if mask is False else both(mask, negate(excepted))


def pick(condition: Mask, then: Mask, otherwise: Mask) -> Mask:
    return either(both(condition, then), unless(otherwise, condition))


def settled(mask: Mask) -> Mask:
    """A plain bool if the cases all agree, so that later steps need no array."""
    if not isinstance(mask, np.ndarray):
        return bool(mask)
    count = np.count_nonzero(mask)
    return mask if 0 < count < mask.size else bool(count)


def pick_codes(condition: Mask, then: Any, otherwise: Any) -> Any:
    """`np.where` for integers, without the branch for each case that makes it several times slower."""
    picked = (then ^ otherwise) * condition
    picked ^= otherwise
    return picked


def pick_floats(condition: Mask, then: Any, otherwise: Any) -> Any:
    """`np.where` for floats, by their bits."""
    return pick_codes(condition, then.view(np.int64), otherwise.view(np.int64)).view(np.float64)


def recode(codes: Any, meanings: NDArray[Any]) -> Any:
    """`meanings[codes]`, where −1 stands for the last."""
    if isinstance(codes, np.ndarray) and codes.itemsize == meanings.itemsize == 1:
        # `take` would first widen every code to eight bytes.
        table = meanings.take(np.arange(2**8).astype(codes.dtype), mode="wrap")
        return np.frombuffer(bytearray(codes.tobytes()).translate(table.tobytes()), meanings.dtype)
    return meanings.take(codes, mode="wrap")
