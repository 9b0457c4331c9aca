"""The dated knowledge base: standards files, their editions, and what is in force on a date."""
