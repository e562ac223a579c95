"""SQL for people to read: a table for each policy, names that say what they hold, and a careful layout."""
