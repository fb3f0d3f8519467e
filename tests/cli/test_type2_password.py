from tests.cli.test_commands import call
from tests.support.rig import H


def test_reading_and_changing_a_password(plug_in):
    tag = plug_in("CPR.02", "ultralight-ev1")
    tag.pages[16:20] = map(H, ("00000004", "80050000", "11223344", "ABCD0000"))
    tag.pages[4], tag.counters[1] = b"mine", 5
    wrong = call("read", "--port", "sim", "--password", "00000000")
    assert (wrong["blocks"][4], tag.wrong_attempts) == ("????????", 1)
    assert "did not confirm the password" in wrong["findings"][0]
    right = call("read", "--port", "sim", "--password", "11223344")
    assert (right["blocks"][4], right["counters"]) == ("6D696E65", {"0": 0, "1": 5, "2": 0})
    change = "write", "--port", "sim", "--password", "11223344", "--block", 18, "55667788"
    done = call(*change, "--irreversible")
    assert (done["verified"], done["not_readable"], done["proved"]) == (False, [18], [18])
