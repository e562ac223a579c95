"""What all of tbsql's YAML files share: reading them with their lines, and writing them."""
