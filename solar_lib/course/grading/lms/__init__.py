"""The files of learning management systems. None of this has been tried on a live one."""
