"""The translations that are shipped, and the one in use."""

from importlib import resources

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from tagbench.text import translate_with

_PREFIX, _SUFFIX = "tagbench_", ".qm"


def languages() -> list[str]:
    names = (file.name for file in resources.files("tagbench_data.translations").iterdir())
    found = (name[len(_PREFIX) : -len(_SUFFIX)] for name in names if name.endswith(_SUFFIX))
    return sorted({"en", *found})


def install_language(app: QCoreApplication, code: str) -> None:
    """No code follows the system."""
    locale = QLocale(code) if code else QLocale.system()
    ours, qt = QTranslator(app), QTranslator(app)
    folder = resources.files("tagbench_data.translations")
    wanted = next((c for name in locale.uiLanguages() if (c := name[:2]) in languages()), "en")
    if wanted != "en" and ours.load(str(folder / f"{_PREFIX}{wanted}{_SUFFIX}")):
        translate_with(lambda source: ours.translate("", source) or source)
        if qt.load(
            f"qtbase_{wanted}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        ):
            app.installTranslator(qt)
    QLocale.setDefault(locale)
