"""The same jobs, done as the users of IfcOpenShell would do them."""
