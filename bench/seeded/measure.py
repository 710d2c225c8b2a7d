"""Runs `csx test` on the front end beside this file, without a bug and with each.

python3 bench/seeded/measure.py target/release/csx [BUG...]
"""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

from bugs import BUGS

MAIN = Path(__file__).with_name("main.py")


def test(csx: str, stage: str, options: list[str]) -> Any:
    """The report of `csx test`, as JSON."""
    if stage == "check":
        options = [*options, "--check"]
    parser = [sys.executable, "-S", str(MAIN), *options]
    command = [csx, "test", "--dialect=full", f"--stage={stage}", "--format=json"]
    result = subprocess.run([*command, "--", *parser], stdout=subprocess.PIPE)
    return json.loads(result.stdout)


def main() -> None:
    csx, *names = sys.argv[1:]
    for stage in ["parse", "check"]:
        report = test(csx, stage, [])
        if report["failed"] > 0:
            sys.exit(f"the right front end fails at the stage {stage}")
        print(f"no bug: passes all {report['total']} programs of the stage {stage}")

    missed = []
    for name in names or BUGS:
        stage, _ = BUGS[name]
        report = test(csx, stage, ["--bug", name])
        failures = report["failures"]
        if failures:
            simplest = " ".join(failures[0]["program"].split())
            print(f"{name}: {report['failed']} fail in {len(failures)} ways", end=", ")
            print(f"{failures[0]['classic'] or failures[0]['kind']}: {simplest}")
        else:
            missed.append(name)
    if missed:
        sys.exit(f"not found: {', '.join(missed)}")
    print(f"found all {len(names or BUGS)} bugs")


if __name__ == "__main__":
    main()
