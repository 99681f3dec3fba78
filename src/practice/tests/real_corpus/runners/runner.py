"""The runner for Python. Each case has globals of its own."""

import io
import sys

with open("source", encoding="utf-8") as file:
    program = compile(file.read(), "source", "exec")
for case in sys.stdin.read().split("\f")[:-1]:
    sys.stdin = io.StringIO(case)
    try:
        exec(program, {"__name__": "__main__"})
    except SystemExit:
        pass
    except Exception:
        print(end="\a")
    print(end="\f", flush=True)
