import asyncio

from tests.gui.driving import qt_loop


def test_a_job_in_flight_waits_while_qt_runs_without_the_loop(qapp):
    async def job():
        for _ in range(20):
            await asyncio.sleep(0)
        return asyncio.get_running_loop()

    with qt_loop() as loop:
        task = loop.create_task(job())
        for _ in range(40):
            qapp.processEvents()
        assert not task.done()
        assert loop.run_until_complete(task) is loop
