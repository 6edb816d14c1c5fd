"""The connection between kernel and browser that `lab_config` gives to JupyterLab."""

from typing import Any

from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection


class PromptConnection(ZMQChannelsWebsocketConnection):
    """Sends each message at once.

    By default TCP holds an explorer's picture back until the browser has acknowledged the "busy"
    message before it (Nagle's algorithm).
    """

    def connect(self) -> Any:
        self.websocket_handler.set_nodelay(True)
        return super().connect()
