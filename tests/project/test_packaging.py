"""The rules of the build, without building. `packaging/check.py` runs what was built."""

import configparser
import re
import struct
import sys
import tomllib
from pathlib import Path, PurePath

import pytest

from tagbench.families import serial_families

ROOT = Path(__file__).parents[2]
PACKAGING = ROOT / "packaging"
sys.path.append(str(PACKAGING))

from executables import contents, icon, project, windows  # noqa: E402


def entry(name, kind="BINARY"):
    return name, name, kind


def test_every_dependency_is_pinned_without_an_address():
    lines = (PACKAGING / "constraints.txt").read_text("utf-8").splitlines()
    pins = [line for line in lines if line and not line.startswith("#")]
    assert all(re.fullmatch(r"[\w-]+==[\d.]+", pin) for pin in pins)
    wanted = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    assert {re.split("[<>=]", each)[0] for each in wanted} <= {p.split("==")[0] for p in pins}


@pytest.mark.parametrize("family", [f for f in serial_families().values() if f.usb_vendor])
def test_each_usb_family_has_a_udev_rule(family):
    rules = (PACKAGING / "linux/70-tagbench.rules").read_text("utf-8").splitlines()
    own = [rule for rule in rules if f'{{idVendor}}=="{family.usb_vendor:04x}"' in rule]
    assert own
    assert all('TAG+="uaccess"' in rule for rule in own)
    assert any('SUBSYSTEM=="usb"' in rule for rule in own) == family.bulk_usb


def test_the_desktop_entry_names_the_command_and_the_icon():
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(PACKAGING / "linux/tagbench.desktop", "utf-8")
    assert parser["Desktop Entry"]["Exec"].split()[0] == "tagbench-gui"
    assert (ROOT / "resources/icons" / f"{parser['Desktop Entry']['Icon']}.svg").is_file()


def test_the_manual_ships_with_its_pictures_and_without_the_developers_pages():
    shipped = project.shipped_data()
    wanted = {"docs/README.md", "docs/installing.md", "docs/images/tags.png"}
    assert wanted | {"resources/icons/tagbench.svg", "translations/tagbench_de.ts"} <= set(shipped)
    assert (ROOT / "docs/development/building.md").is_file()
    assert [name for name in shipped if "development" in name] == []


def test_a_download_over_the_limit_is_refused_and_removed(tmp_path):
    download = tmp_path / "tagbench.zip"
    with download.open("wb") as file:
        file.truncate(70_000_000)
    assert project.megabytes_within_limit(download) == 70
    with download.open("ab") as file:
        file.write(b"x")
    with pytest.raises(project.Failed, match="the limit is 70 MB"):
        project.megabytes_within_limit(download)
    assert not download.exists()


def test_only_libraries_that_something_wanted_needs_are_shipped():
    kept = [
        entry("PySide6/QtGui.pyd", "EXTENSION"),
        entry("PySide6/Qt6Gui.dll"),
        entry("PySide6/MSVCP140.dll"),
        entry("PySide6/plugins/platforms/qwindows.dll"),
        entry("python311.dll"),
    ]
    dropped = [
        entry("PySide6/plugins/imageformats/qpdf.dll"),
        entry("PySide6/Qt6Pdf.dll"),
        entry("ucrtbase.dll"),
    ]
    needs = {
        "PySide6/QtGui.pyd": ["Qt6Gui.dll", "KERNEL32.dll"],
        "PySide6/Qt6Gui.dll": ["msvcp140.dll", "ucrtbase.dll"],
        "PySide6/plugins/imageformats/qpdf.dll": ["Qt6Pdf.dll"],
    }
    shipped = contents.binaries(kept + dropped, lambda x: needs.get(x, []), windows.is_provided)
    assert shipped == sorted(kept)


def test_a_library_that_is_missing_stops_the_build():
    with pytest.raises(project.Failed, match=r"needs MSVCP140\.dll"):
        contents.binaries(
            [entry("QtGui.pyd", "EXTENSION")], lambda _: ["MSVCP140.dll"], windows.is_provided
        )


def test_qt_is_translated_into_the_languages_that_are_present(tmp_path):
    for name in ("tagbench_de.ts", "tagbench_pt_BR.ts", "README.md"):
        (tmp_path / name).touch()
    names = ["qtbase_de.qm", "qtbase_pt_BR.qm", "qtbase_fr.qm", "qt_help_de.qm"]
    found = [entry(f"PySide6/translations/{name}", "DATA") for name in names]
    shipped = contents.data_files(found, [], contents.languages(tmp_path))
    assert [PurePath(name).name for name, _, _ in shipped] == names[:2]


def test_the_uninstaller_names_each_file_and_empties_no_folder(tmp_path):
    (tmp_path / "_internal").mkdir()
    (tmp_path / "_internal/a$b.dll").touch()
    (tmp_path / "tagbench.exe").touch()
    assert windows.removal(tmp_path).splitlines() == [
        r'Delete "$INSTDIR\tagbench.exe"',
        r'Delete "$INSTDIR\_internal\a$$b.dll"',
        r'RMDir "$INSTDIR\_internal"',
    ]
    assert "RMDir /r" not in (PACKAGING / "windows/installer.nsi").read_text("utf-8")


@pytest.mark.parametrize("release", ["1.2.3", "1.2.3rc1", "1.2.3.dev4"])
def test_a_version_becomes_four_numbers_on_windows(release):
    assert "filevers=(1, 2, 3, 0)" in windows.version_resource("tagbench", "Tagbench", release)


def test_the_icon_holds_a_picture_of_each_size_that_it_lists(tmp_path):
    icon.write_ico(ROOT / "resources/icons/tagbench.svg", tmp_path / "tagbench.ico")
    data = (tmp_path / "tagbench.ico").read_bytes()
    widths = []
    for index in range(data[4]):
        width, offset = struct.unpack_from("<B11xI", data, 6 + 16 * index)
        assert data[offset:].startswith(b"\x89PNG")
        assert struct.unpack_from(">I", data, offset + 16) == (width or 256,)
        widths.append(width or 256)
    assert {16, 32, 48, 256} <= set(widths)
