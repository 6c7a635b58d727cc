#!/usr/bin/env python3
"""Stands in for sbatch, squeue, scancel and scontrol, by the name that it is called with.

Its jobs are files in $FAKE_SLURM, and $FAULTS lists what goes wrong. A job runs when squeue is asked about it.
"""
import json
import os
import subprocess
import sys
from pathlib import Path

STATE = Path(os.environ["FAKE_SLURM"])
FAULTS = os.environ.get("FAULTS", "").split()
OPTIONS = dict(word[2:].partition("=")[::2] for word in sys.argv[1:] if word.startswith("--"))
OPERANDS = [word for word in sys.argv[1:] if not word.startswith("--")]
JOBS = {path.stem: json.loads(path.read_text()) for path in STATE.glob("*.json")}


def first_time(fault):
    if fault not in FAULTS or (STATE / fault).exists():
        return False
    (STATE / fault).touch()
    return True


def save(number, **changes):
    JOBS[number] = {**JOBS.get(number, {}), **changes}
    (STATE / f"{number}.json").write_text(json.dumps(JOBS[number]))


def sbatch():
    timed_out = "sbatch: error: Batch job submission failed: Socket timed out on send/recv operation"
    tasks = int(OPTIONS["array"].split("-")[1]) + 1
    if "limit" in FAULTS and tasks + sum(job["tasks"] for job in JOBS.values() if job["live"]) > 2:
        sys.exit("sbatch: error: QOSMaxSubmitJobPerUserLimit\nsbatch: error: Batch job submission failed")
    with open(STATE / "calls", "a") as calls:
        print(*sys.argv[1:], file=calls)
    if "barred" in FAULTS:
        sys.exit("sbatch: error: AssocMaxSubmitJobLimit")
    if JOBS and first_time("refusal"):
        sys.exit("sbatch: error: Batch job submission failed: Unspecified error")
    if first_time("lost"):
        sys.exit(timed_out)
    number = str(100 + len(JOBS))
    save(number, name=OPTIONS["job-name"], tasks=tasks, live=True, script=OPERANDS, folder=os.getcwd())
    if first_time("timeout"):
        sys.exit(timed_out)
    print(number + (";far" if "cluster" in FAULTS else ""))


def run(number, job):
    for task in range(job["tasks"]):
        subprocess.run(["sh", *job["script"]], cwd=job["folder"], check=True,
                       env={**os.environ, "SLURM_ARRAY_TASK_ID": str(task)})
    save(number, live=False)
    if first_time("late"):
        runs = Path(job["folder"]).parent / "runs"
        hidden = next(runs.glob("*.json"))
        hidden.rename(runs / "hidden")
        subprocess.Popen(["sh", "-c", 'sleep 2; mv hidden "$0"', hidden], cwd=runs)


def squeue():
    print("squeue: warning: 12 things are odd", file=sys.stderr)
    if "SQUEUE_PARTITION" in os.environ or ("cluster" in FAULTS and OPTIONS.get("clusters") != "far"):
        return
    if "clusters" in OPTIONS:
        print("CLUSTER: far")
    for number, job in JOBS.items():
        if job["name"] == OPTIONS.get("name") or (job["live"] and number in OPTIONS.get("jobs", "").split(",")):
            print(f"{number}_[0-{job['tasks'] - 1}]")
            if job["live"] and "pending" not in FAULTS:
                run(number, job)


def scancel():
    if "scancel" in FAULTS:
        sys.exit("scancel: error: Unable to contact slurm controller")
    save(OPERANDS[0], live=False)


def scontrol():
    print("MaxArraySize            = 4")


globals()[Path(sys.argv[0]).name]()
