import shutil
import sys

import pytest
import system_packages
from system_packages import FONT, QT, Need, SetupError, install_commands, missing, provide

EGL, GL = QT[:2]
APT_INSTALL = "apt-get install -y --no-install-recommends libegl1"


@pytest.fixture
def machine(monkeypatch):
    """Pretend to be a machine, and return the commands that get run on it."""

    def pretend(manager="apt-get", root=False, sudo=False, failing=None):
        commands = []

        def succeeds(command):
            commands.append(" ".join(command).replace("env DEBIAN_FRONTEND=noninteractive ", ""))
            return failing not in command

        monkeypatch.setattr(shutil, "which", lambda name: name == manager)
        monkeypatch.setattr(system_packages, "_is_root", lambda: root)
        monkeypatch.setattr(system_packages, "_has_free_sudo", lambda: sudo)
        monkeypatch.setattr(system_packages, "succeeds", succeeds)
        return commands

    return pretend


@pytest.mark.parametrize(("root", "prefix"), [(True, ""), (False, "sudo -n ")])
def test_root_or_free_sudo_installs_even_after_a_failed_update(machine, root, prefix):
    commands = machine(root=root, sudo=not root, failing="update")
    provide([EGL])
    assert commands == [f"{prefix}apt-get update", prefix + APT_INSTALL]


def test_nothing_is_run_when_nothing_is_missing(machine):
    commands = machine(root=True)
    provide([])
    assert commands == []


def test_anyone_else_is_given_the_exact_command(machine):
    commands = machine()
    with pytest.raises(SetupError, match=f"sudo apt-get update && sudo {APT_INSTALL}\n"):
        provide([EGL])
    assert commands == []


def test_a_failed_install_gives_the_command_too(machine):
    machine(root=True, failing="install")
    with pytest.raises(SetupError, match=f" apt-get update && {APT_INSTALL}\n"):
        provide([EGL])


def test_what_is_not_essential_does_not_stop_the_start(machine, capsys):
    machine("dnf")
    provide([FONT])
    assert "sudo dnf install -y 'font(dejavusans)'" in capsys.readouterr().err


def test_an_unknown_system_is_told_the_libraries(machine):
    machine(manager=None, root=True)
    with pytest.raises(SetupError, match=r"libEGL\.so\.1, libGL\.so\.1"):
        provide([EGL, GL])


@pytest.mark.parametrize(
    ("manager", "ending"),
    [
        ("dnf", ["libEGL.so.1()(64bit)", "libGL.so.1()(64bit)"]),
        ("zypper", ["libEGL.so.1()(64bit)", "libGL.so.1()(64bit)"]),
        ("pacman", ["--noconfirm", "libglvnd"]),
    ],
)
def test_each_manager_gets_its_own_names(manager, ending):
    (command,) = install_commands(manager, [EGL, GL])
    assert [command[0], *command[-2:]] == [manager, *ending]


@pytest.mark.skipif(sys.platform != "linux", reason="looks for Linux libraries")
def test_libraries_and_programs_are_really_looked_for():
    names = ("libm.so.6", "libabsent.so.1", "sh", "absent-program")
    lacking = missing([Need(name, "", "") for name in names])
    assert [need.name for need in lacking] == ["libabsent.so.1", "absent-program"]


def test_any_font_will_do(tmp_path, monkeypatch):
    monkeypatch.setattr(system_packages, "FONT_FOLDERS", [tmp_path / "absent", tmp_path])
    assert missing([FONT]) == [FONT]
    (tmp_path / "family").mkdir()
    (tmp_path / "family" / "Sans.otf").touch()
    assert missing([FONT]) == []
