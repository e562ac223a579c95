"""What tbsql needs of the machine: threads, locks, temporary folders and connections to database files."""
