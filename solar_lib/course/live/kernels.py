"""Has the workbook's JupyterLab start its kernels with the `restart` extension."""

from jupyter_server.services.kernels.kernelmanager import ServerKernelManager


class LiveKernelManager(ServerKernelManager):
    def format_kernel_cmd(self, extra_arguments: list[str] | None = None) -> list[str]:
        command = super().format_kernel_cmd(extra_arguments)
        is_python = "ipykernel_launcher" in command
        return [*command, f"--ext={__package__}.restart"] if is_python else command
