from dispatch import aliases

aliases.install()
