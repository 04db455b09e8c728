#!/usr/bin/env bash
# Cbc and GLPK check the MPS and LP files that ZoneRoute writes.
set -euo pipefail
apt_install coinor-cbc glpk-utils
