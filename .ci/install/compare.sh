#!/usr/bin/env bash
# A browser for the comparison's report, and a one-node Slurm. The checks start and stop both.
set -euo pipefail
apt_install chromium fonts-liberation libxml2-utils slurmctld slurmd slurm-client munge
