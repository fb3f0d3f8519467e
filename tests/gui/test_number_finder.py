import pytest

from tagbench.families.feig.schema import schema_named
from tagbench.settings.setting import values_of
from tagbench_gui.widgets.number_finder import NumberFinder
from tests.support.doors import typed_tag

SCHEMA = schema_named("CPR.02")
FACTORY = values_of(SCHEMA.settings, SCHEMA.blank)


@pytest.fixture
def finder_for(window):
    def search(card, wanted):
        finder = NumberFinder(window, SCHEMA, FACTORY)
        finder.cards[0].uid.setText(card)
        finder.numbers[0].setText(wanted)
        return finder

    return search


async def test_a_raw_frame_gives_the_settings_that_send_it(finder_for):
    frame = "11001000100111100010110101"
    finder = finder_for("90,60,145,231", frame)
    card = typed_tag("5A3C91E7"), None
    assert SCHEMA.sender.preview(FACTORY | finder.recipe.settings, *card).text() == frame


async def test_the_nearest_is_offered_but_not_chosen(finder_for):
    finder = finder_for("5A3C91E7", "12807704")
    assert "D0 and D1 are swapped" in finder.note.text
    assert not finder.buttons[0].isEnabled()
    finder.results.setCurrentItem(finder.results.topLevelItem(1))
    assert "gives 3969511, not the required number" in finder.note.text
    assert finder.buttons[0].isEnabled()


async def test_another_systems_number_is_explained_but_sets_nothing(finder_for):
    finder = finder_for("87654321", "2977904901")
    assert finder.results.topLevelItem(0).text(0) == "05397FB1: all 4 bytes reversed, as decimal"
    assert "read as a decimal number" in finder.note.text
    assert not finder.buttons[0].isEnabled()
