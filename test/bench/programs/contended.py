"""Arguments: "make", "count", or how many transactions are each to add 1 to the same row.

Every commit is synced before it returns, as with COMMIT.
"""
import sqlite3
import sys
import time

db = sqlite3.connect("counter.db", isolation_level=None, timeout=600)
db.execute("pragma synchronous=full")
if sys.argv[1] == "make":
    db.execute("pragma journal_mode=wal")
    db.execute("create table counter (id text primary key, count integer) without rowid")
    db.execute("insert into counter values ('COUNT', 0)")
elif sys.argv[1] == "count":
    print(db.execute("select count from counter").fetchone()[0])
else:
    print("ready", flush=True)
    input()
    longest = 0
    for _ in range(int(sys.argv[1])):
        started = time.monotonic()
        db.execute("begin immediate")
        (count,) = db.execute("select count from counter where id = 'COUNT'").fetchone()
        db.execute("update counter set count = ? where id = 'COUNT'", (count + 1,))
        db.execute("commit")
        longest = max(longest, time.monotonic() - started)
    print(longest, flush=True)
