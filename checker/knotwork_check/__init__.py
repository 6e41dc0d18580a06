"""knotwork-check. It needs only Python 3.6, which is what old clusters have, and nm for objects."""
