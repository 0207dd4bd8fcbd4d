#!/usr/bin/env bash
# Builds the tuner and the module benchmarks, for the scripts that need its classes.
set -euo pipefail
cd "$(dirname "$0")/.."
mvn -B -q -Dmaven.test.skip=true -Dassembly.skipAssembly=true -pl benchmarks -am package >&2
