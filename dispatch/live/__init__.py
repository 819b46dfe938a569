"""The websocket. The journal is the queue: commands NOTIFY, and each web process reads and fans out."""
