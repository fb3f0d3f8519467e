import pytest
import serial

from tagbench.errors import PortError
from tagbench.link.line import Line
from tagbench.link.serial_port import SerialPort


class PlainAdapter(serial.SerialBase):
    """No parity, and nothing above 115200 baud."""

    def _reconfigure_port(self):
        if self.parity != "N" or self.baudrate > 115200:
            raise OSError("Invalid argument")


@pytest.mark.real_time
@pytest.mark.parametrize("line", [Line(9600, "E"), Line(250000, "N"), Line(250000, "O")])
async def test_refused_line_settings_are_undone_and_the_port_is_not_called_gone(line):
    port = SerialPort("adapter")
    port._serial = PlainAdapter(baudrate=38400)
    port._serial.is_open = True
    with pytest.raises(PortError, match="cannot run at"):
        await port.configure(line)
    assert (port._serial.baudrate, port._serial.parity) == (38400, "N")
    await port.close()
