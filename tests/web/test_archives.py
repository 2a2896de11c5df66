"""Zip files, unpacked in memory and within limits."""

import random
from contextlib import suppress
from zipfile import ZIP_BZIP2

import pytest

from ratefiling import limits
from ratefiling.api.page.archives import unpack
from ratefiling.findings import InputError
from web.submissions import SOUND, zipped


def nested(depth):
    return zipped({"t.csv": SOUND} if depth == 1 else {"in.zip": nested(depth - 1)})


def with_password():
    content = bytearray(zipped({"t.csv": SOUND}))
    content[content.index(b"PK\x01\x02") + 8] |= 1
    return bytes(content)


def half_the_limit():
    return zipped({"t.csv": bytes(limits.PAGE_UPLOAD_BYTES // 2 + 1)})


def test_folders_are_kept_and_clutter_is_left_out():
    clutter = ["a/", "__MACOSX/a/._t.csv", "a/.DS_Store", "a/~$book.xlsx", "a/Thumbs.db"]
    content = zipped({"a/t.csv": "1", "b.zip": zipped({"t.csv": "2"})} | dict.fromkeys(clutter, ""))
    assert unpack(content, "day.zip") == [("a/t.csv", b"1"), ("b.zip/t.csv", b"2")]


@pytest.mark.parametrize(
    ("name", "path"),
    [("../../t.csv", "t.csv"), ("/a//t.csv", "a/t.csv"), ("a\\t.csv", "a/t.csv"), ("Año/é.csv", "Año/é.csv")],
)
def test_an_odd_name_is_only_a_label(name, path):
    assert unpack(zipped({name: "1"}), "z.zip") == [(path, b"1")]


def test_a_name_cannot_hide_its_characters():
    ((path, _),) = unpack(zipped({"a\u202e\n.csv": "1"}), "z.zip")
    assert path.isprintable()


def test_a_repeated_name_loses_neither_file():
    assert unpack(zipped({"t.csv": "1", "./t.csv": "2"}), "z.zip") == [("t.csv", b"1"), ("t.csv", b"2")]


def test_zip_files_may_be_nested_up_to_the_limit():
    assert len(unpack(nested(limits.ZIP_DEPTH), "z.zip")) == 1


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (lambda: nested(limits.ZIP_DEPTH + 1), "nested more than 3 deep"),
        (lambda: zipped({f"{n}.csv": "" for n in range(limits.PAGE_FILES + 1)}), "more than 1,000 files"),
        (lambda: zipped(dict.fromkeys(["a.zip", "b.zip"], half_the_limit())), "more than 32 MB"),
        (lambda: zipped({"t.csv": SOUND}, ZIP_BZIP2), "compressed in a way"),
        (with_password, "has a password"),
        (lambda: zipped({}), "holds no files"),
        (lambda: b"not a zip", "is damaged"),
    ],
)
def test_a_zip_file_beyond_a_limit_is_refused_whole(make, reason):
    with pytest.raises(InputError, match=reason):
        unpack(make(), "z.zip")


def test_a_damaged_zip_file_is_refused_or_gives_the_true_content():
    chance, whole = random.Random(1), zipped({"t.csv": SOUND})
    for _ in range(1500):
        content = bytearray(whole)
        content[chance.randrange(len(content))] = chance.randrange(256)
        with suppress(InputError):
            assert [data for _, data in unpack(bytes(content), "z.zip")] == [SOUND.encode()]
