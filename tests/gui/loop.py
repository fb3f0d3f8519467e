"""The event loop of the window's tests."""

import qasync


class PausingLoop(qasync.QEventLoop):
    """Holds its callbacks back while it does not run, as asyncio's own loops do.

    qasync makes each callback a Qt timer, which fires whenever Qt processes events. pytest-qt
    does that between a test and its fixtures, and qasync itself after each run. A job in flight
    would then go on with no loop running.
    """

    def __init__(self, app):
        self._held = []
        super().__init__(app)

    def call_later(self, delay, callback, *args, context=None):
        def when_running():
            if handle.cancelled():
                return
            if self.is_running():
                callback(*args)
            else:
                self._held.append((when_running, context))

        handle = super().call_later(delay, when_running, context=context)
        return handle

    def run_until_complete(self, future):
        held, self._held = self._held, []
        for callback, context in held:
            self.call_soon(callback, context=context)
        return super().run_until_complete(future)
